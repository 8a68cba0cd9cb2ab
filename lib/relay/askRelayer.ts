import { stringify } from "viem";

import { askGate } from "@/lib/http/api";
import type { SentTransaction } from "@/lib/tx/types";

/** Has the app's server send something, and gives the transaction to follow. */
export async function askRelayer(
  path: "relay" | "passkeys" | "passkeys/calls",
  request: object,
): Promise<SentTransaction> {
  const answer = await askGate(path, "POST", JSON.parse(stringify(request)));
  return {
    ...answer,
    value: 0n,
    afterBlock: BigInt(answer.afterBlock),
    isSeen: false,
    isRelayed: true,
  };
}
