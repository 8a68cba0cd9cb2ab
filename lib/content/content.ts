import type { Holding } from "@/lib/guard/holdings";
import { safeLink } from "@/lib/text/url";
import { checkText } from "@/lib/text/userText";

export const MAX_MARKDOWN_LENGTH = 20_000;
export const MAX_NOTE_LENGTH = 2_000;
export const MAX_LINKS = 20;
export const MAX_LINK_LABEL_LENGTH = 100;
const MAX_LINK_LENGTH = 2_000;

export function checkLink(url: string): string | undefined {
  if (safeLink(url)) return checkText(url, MAX_LINK_LENGTH);
  return "A link is a whole address that starts with https:// and has no user name in it.";
}

/** The roles that an account is in now, or has booked for later: a guest hears news before the day. */
export function findBookedRoles(holdings: readonly Holding[], now: bigint): number[] {
  return holdings
    .filter(({ admits, status, start }) => admits || (status === "open" && start > now))
    .map(({ role }) => role);
}
