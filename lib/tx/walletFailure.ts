import { causesOf, isRejection, isVerdict } from "@/lib/chain/rpcFailure";
import { cleanText } from "@/lib/text/userText";
import type { Intent } from "@/lib/tx/types";

/** A wallet gives these before it signs: EIP-1193's, JSON-RPC's and EIP-5792's for a request that it won't take. */
const REFUSAL_CODES: unknown[] = [
  ...[4_100, 4_200, 4_902],
  ...[-32_002, -32_004, -32_600, -32_601, -32_602],
  ...[5_700, 5_710, 5_740, 5_750, 5_760],
];
/** viem's own checks, before it asks the wallet. */
const UNASKED = /^(ChainMismatch|ChainNotFound|AccountNotFound|InvalidAddress)Error$/;
/** What a node says to a wallet that repeats a transaction which it has taken already. */
const REPEAT_WORDS = /nonce too low|already known|known transaction|already imported|replacement/i;

/** Throws an error that shows that nothing was sent. Any other leaves that open, and is only noted. */
export function unlessRefused(error: unknown): Pick<Intent, "said"> {
  const causes = causesOf(error);
  const isRepeat = causes.some(({ message }) => REPEAT_WORDS.test(String(message)));
  const isRefusal =
    isVerdict(error) ||
    causes.some(({ code, name }) => REFUSAL_CODES.includes(code) || UNASKED.test(String(name)));
  if (isRejection(error) || (isRefusal && !isRepeat)) throw error;
  return { said: cleanText(causes.at(-1)?.message, 200) };
}
