import { stringify, type Address, type Hash, type Hex } from "viem";

import { askGate } from "@/lib/http/api";
import type { SentTransaction } from "@/lib/tx/types";

/** What the relayer's routes answer: the transaction that it has queued. */
export interface Relayed {
  hash: Hash;
  from: Address;
  nonce: number;
  to: Address;
  data: Hex;
  /** The latest block before it was signed. */
  afterBlock: string;
}

/** Has the app's server send something, and gives the transaction to follow. */
export async function askRelayer(
  path: "relay" | "passkeys" | "passkeys/calls",
  request: object,
): Promise<SentTransaction> {
  const answer = await askGate<Relayed>(path, "POST", JSON.parse(stringify(request)));
  return {
    ...answer,
    value: 0n,
    afterBlock: BigInt(answer.afterBlock),
    isSeen: false,
    isRelayed: true,
  };
}
