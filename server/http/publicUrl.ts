// Where a webhook may lead. The rule is applied when one is added, and again to each connection.
import dns from "node:dns/promises";
import type { LookupAddress } from "node:dns";

import ipaddr from "ipaddr.js";

/** A URL that no webhook may have. Its message is for the holder. */
export class ForbiddenUrl extends Error {
  override name = "ForbiddenUrl";
}

/** All of IPv6 that is handed out for the public internet. */
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

/**
 * The addresses to connect to, which are all public. A host in `allowedHosts`, with its port or
 * without, is exempt from that and from https.
 */
export async function resolveWebhookUrl(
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

function isPublic(text: string): boolean {
  const address = ipaddr.process(text);
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_IPV6));
}
