import { causesOf } from "@/lib/chain/rpcFailure";

const MAX_LENGTH = 300;
/** Anything shorter in a URL, such as "v2", is no secret, and may be a word of the message. */
const URL_PART = /[^\s/?&=:@#]{6,}/g;

/**
 * A failure's root cause, on one line for a log. viem's own messages quote the request and the RPC's
 * URL, which may hold a key anywhere, so no part of that URL is kept, even if the provider echoes it.
 */
export function describeCause(error: unknown): string {
  const causes = causesOf(error);
  const { code, details, shortMessage, message = error } = causes.at(-1) ?? {};
  const status = causes.find((cause) => cause.status)?.status;
  const facts = [status && `HTTP ${String(status)}`, code && `code ${String(code)}`].filter(
    Boolean,
  );

  const text = causes
    .flatMap(({ url }) => (typeof url === "string" ? (url.match(URL_PART) ?? []) : []))
    .reduce((rest, part) => rest.replaceAll(part, "…"), String(details || shortMessage || message))
    .replace(/\b(http|ws)s?:\/\/\S+/gi, "…")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, MAX_LENGTH);
  return facts.length > 0 ? `${text} (${facts.join(", ")})` : text;
}
