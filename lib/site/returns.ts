// Where a checkout may send its buyer afterwards.
import { safeLink } from "@/lib/text/url";

export const MAX_RETURN_URLS = 10;

/** Why a holder can't list this address, or undefined if they can. */
export function checkReturnUrl(text: string): string | undefined {
  const isLocal =
    /^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/.test(text) && URL.canParse(text);
  if (text.length <= 500 && (isLocal || safeLink(text))) return undefined;
  return "A return address is a whole link of up to 500 characters that starts with https://.";
}

/** The address that was asked for, if its origin and path are on the list. Its query is the seller's own. */
export function matchReturnUrl(asked: string, listed: readonly string[]): URL | undefined {
  if (checkReturnUrl(asked)) return undefined;
  const pageOf = (text: string): string => new URL(text).origin + new URL(text).pathname;
  return listed.some((one) => pageOf(one) === pageOf(asked)) ? new URL(asked) : undefined;
}
