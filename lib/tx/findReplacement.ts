import type { PublicClient, Transaction } from "viem";

import { sameAddress } from "@/lib/addresses/address";
import type { SentTransaction } from "@/lib/tx/types";

/** The mined transaction that used this nonce. The caller knows that one has, by block `latest`. */
export async function findByNonce(
  client: PublicClient,
  { from, afterBlock }: SentTransaction,
  nonce: number,
  latest: bigint,
): Promise<Transaction | undefined> {
  let [low, high] = [afterBlock, latest];
  while (low < high) {
    const middle = (low + high) / 2n;
    const count = await client.getTransactionCount({ address: from, blockNumber: middle });
    if (count > nonce) high = middle;
    else low = middle + 1n;
  }
  const block = await client.getBlock({ blockNumber: low, includeTransactions: true });
  return block.transactions.find((mined) => sameAddress(mined.from, from) && mined.nonce === nonce);
}

/** How a mined transaction relates to the one that was sent with its nonce. */
export function classifyReplacement(
  sent: SentTransaction,
  mined: Transaction,
): "same" | "cancelled" | "replaced" {
  const isSame =
    sameAddress(mined.to, sent.to) && mined.input === sent.data && mined.value === sent.value;
  if (isSame) return "same";
  return sameAddress(mined.to, sent.from) && mined.value === 0n ? "cancelled" : "replaced";
}
