// Where a webhook or a calendar's feed may lead. The rule is applied to each connection.
import http from "node:http";
import https from "node:https";
import dns from "node:dns/promises";
import type { LookupAddress } from "node:dns";

import ipaddr from "ipaddr.js";

/** A URL that the server will not call. Its message is for the holder. */
export class ForbiddenUrl extends Error {
  override name = "ForbiddenUrl";
}

/** All of IPv6 that is handed out for the public internet. */
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/**
 * The addresses to connect to, which are all public. A host in `allowedHosts`, with its port or
 * without, is exempt from that and from https.
 */
export async function resolvePublicUrl(
  text: string,
  allowedHosts: readonly string[],
): Promise<{ url: URL; addresses: LookupAddress[] }> {
  const url = URL.parse(text);
  if (!url) throw new ForbiddenUrl("That is not a URL. It must start with https://.");
  const isExempt = allowedHosts.includes(url.host) || allowedHosts.includes(url.hostname);
  if (url.protocol !== "https:" && !(isExempt && url.protocol === "http:")) {
    throw new ForbiddenUrl("The URL must start with https://.");
  }
  if (url.username || url.password)
    throw new ForbiddenUrl("The URL can't hold a user name or a password.");

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const addresses = await dns.lookup(host, { all: true }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOTFOUND" ? new ForbiddenUrl("There is no host of that name.") : error;
  });
  if (isExempt || addresses.every(({ address }) => isPublic(address))) return { url, addresses };
  throw new ForbiddenUrl("The URL leads to a private address. Use one on the public internet.");
}

/** Connects only to the addresses that were checked, and follows no redirect. */
export async function requestPublic(
  text: string,
  allowedHosts: readonly string[],
  {
    body,
    ...request
  }: Pick<https.RequestOptions, "method" | "headers" | "signal"> & { body?: string },
): Promise<http.IncomingMessage> {
  const { url, addresses } = await resolvePublicUrl(text, allowedHosts);
  const options: https.RequestOptions & { autoSelectFamily: true } = {
    ...request,
    agent: false,
    autoSelectFamily: true,
    lookup: (_host, _options, give) => give(null, addresses),
  };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http)
      .request(url, options, resolve)
      .on("error", reject)
      .end(body);
  });
}

/** Why such a request got no answer. It never quotes the URL. */
export function describeMiss(error: NodeJS.ErrnoException, timeoutSeconds: number): string {
  if (error instanceof ForbiddenUrl) return error.message;
  if (error.name === "AbortError") return `No answer in ${timeoutSeconds} seconds.`;
  return `Could not connect (${error.code ?? "no reason given"}).`;
}

function isPublic(text: string): boolean {
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}
