// Keys are free, so the accounts behind one address share a limit. Those that have shown a part in
// an access share one only with their like, which a stranger on the same wifi can't use up.
import { shared } from "@/server/config/shared";

/** The most accounts that a web server remembers. The one seen longest ago goes first. */
const MAX_ACCOUNTS = 50_000;

const circles = shared("circles", () => new Map<string, string>());

/** Notes what the chain, or the list of staff, has just said of an account. */
export function joinCircle(account: string, accessId: bigint, as: "members" | "door"): void {
  circles.delete(account);
  circles.set(account, `${as} of ${accessId}`);
  const [oldest = ""] = circles.keys();
  if (circles.size > MAX_ACCOUNTS) circles.delete(oldest);
}

export function circleOf(account: string): string {
  return circles.get(account) ?? "strangers";
}
