import { createHmac } from "node:crypto";
import { isIPv4, isIPv6 } from "node:net";

/** The socket's address, which `scripts/stack/webServer.mjs` writes over anything that the caller sent. */
export const PEER_HEADER = "x-latchkey-peer";

/** Whom a request counts against: the address that the outermost of our own proxies saw. */
export function identifyClient(headers: Headers, trustedProxies: number): string {
  // Each proxy appends the address of its caller, so anything further left is hearsay.
  const forwarded = headers.get("x-forwarded-for")?.split(",") ?? [];
  const seen = trustedProxies > 0 ? forwarded.at(-trustedProxies) : undefined;
  // On a server other than ours, the best there is: Next fills the header in if it is missing.
  const peer = headers.get(PEER_HEADER) ?? forwarded.at(-1);
  return networkOf(seen) ?? networkOf(peer) ?? "unknown";
}

/** The same for the database, which holds no visitor's address, only a keyed hash of it. */
export function hashClient(
  headers: Headers,
  { sessionSecret, trustedProxies }: { sessionSecret: string; trustedProxies: number },
): string {
  return createHmac("sha256", sessionSecret)
    .update(identifyClient(headers, trustedProxies))
    .digest("hex");
}

/** An IPv4 address, or the /64 of an IPv6 one, since one subscriber has all of that. */
function networkOf(text: string | null | undefined): string | undefined {
  const address = (text ?? "")
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$/, "$1")
    .replace(/^(?:::ffff:)?([\d.]+)(?::\d+)?$/i, "$1");
  if (isIPv4(address)) return address;
  if (!isIPv6(address)) return undefined;

  const [head = [], tail = []] = address.split("::").map((half) => half.match(/[^:]+/g) ?? []);
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  const prefix = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${prefix.join(":")}::/64`;
}
