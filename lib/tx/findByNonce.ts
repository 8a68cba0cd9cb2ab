// However a call is sent, it spends a nonce: a key's, a Safe's or a signed call's. So one read says
// whether it can have happened, and halving finds its block. That takes no logs, and few requests
// however many blocks have passed.
import {
  parseAbi,
  type Address,
  type PublicClient,
  type Transaction,
  type TransactionReceipt,
} from "viem";

import { sameAddress } from "@/lib/chain/address";
import { carries } from "@/lib/tx/innerOutcome";
import type { Guard, Intent } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

const abi = parseAbi([
  "function nonce() view returns (uint256)",
  "function nonceState(address signer, uint256 nonce) view returns (uint8)",
]);

/** The registry's `NonceState`. */
const [FREE, CANCELLED] = [0, 2];

/** How many nonces that other transactions took are gone through in one look. */
const NONCES_AT_ONCE = 4;

export interface Head {
  number: bigint;
  timestamp: bigint;
}

/** A receipt, or the intent with its nonces guessed anew. `isBehind`: there are more to go through. */
export type Finding = { receipt?: TransactionReceipt; intent: Intent; isBehind?: boolean };

/** Throws a `WriteError` once the nonce shows that the call can never happen. */
export async function findByNonce(
  client: PublicClient,
  intent: Intent,
  head: Head,
): Promise<Finding> {
  const { guard } = intent;
  const byGuard: Finding = !guard
    ? { intent }
    : guard.kind === "safe"
      ? await findInSafe(client, intent, guard.nonce, head)
      : await findSignedCall(client, intent, guard, head);
  if (byGuard.receipt || intent.nonce === undefined) return byGuard;
  return findFromKey(client, byGuard.intent, intent.nonce, head);
}

export function getSafeNonce(
  client: PublicClient,
  address: Address,
  blockNumber?: bigint,
): Promise<bigint> {
  return client.readContract({ address, abi, functionName: "nonce", blockNumber });
}

async function findFromKey(
  client: PublicClient,
  intent: Intent,
  first: number,
  head: Head,
): Promise<Finding> {
  const { from: address } = intent.carrier ?? intent;
  const countAt = (blockNumber: bigint): Promise<number> =>
    client.getTransactionCount({ address, blockNumber });
  const count = await countAt(head.number);
  const isCertain = intent.isSeen || intent.isRelayed;
  let [nonce, wasCancelled] = [first, false];

  for (; nonce < Math.min(count, first + NONCES_AT_ONCE); nonce++) {
    const block = await findBlock(client, intent, head, async (at) => (await countAt(at)) > nonce);
    const mined = block.transactions.find(
      (one) => sameAddress(one.from, address) && one.nonce === nonce,
    );
    if (mined && (mined.hash === intent.hash || carries(mined, intent)))
      return { intent, receipt: await client.getTransactionReceipt({ hash: mined.hash }) };

    wasCancelled ||= sameAddress(mined?.to, address) && mined?.input === "0x" && mined.value === 0n;
    if (!isCertain) continue;
    if (!mined) throw new Error("No block shows the transaction that used this nonce.");
    throw new WriteError({ kind: wasCancelled ? "cancelled" : "replaced" });
  }
  if (wasCancelled && nonce === count) throw new WriteError({ kind: "cancelled" });
  // The nonce was a guess, and other transactions may have taken it.
  return { intent: { ...intent, nonce }, isBehind: nonce < count };
}

async function findInSafe(
  client: PublicClient,
  intent: Intent,
  first: bigint,
  head: Head,
): Promise<Finding> {
  const nonceAt = (block: bigint): Promise<bigint> => getSafeNonce(client, intent.from, block);
  const count = await nonceAt(head.number);
  let nonce = first;

  for (; nonce < count && nonce < first + BigInt(NONCES_AT_ONCE); nonce++) {
    const block = await findBlock(client, intent, head, async (at) => (await nonceAt(at)) > nonce);
    const receipt = await findCarrier(client, intent, block.transactions);
    if (receipt) return { intent, receipt };
    // A passkey signed for this very nonce. A Safe's own signers may have others in their queue.
    if (intent.request) throw new WriteError({ kind: "overtaken" });
  }
  return { intent: { ...intent, guard: { kind: "safe", nonce } }, isBehind: nonce < count };
}

async function findSignedCall(
  client: PublicClient,
  intent: Intent,
  { nonce, deadline }: Extract<Guard, { kind: "signedCall" }>,
  head: Head,
): Promise<Finding> {
  const read = {
    address: intent.to,
    abi,
    functionName: "nonceState",
    args: [intent.from, nonce],
  } as const;
  const stateAt = (blockNumber: bigint): Promise<number> =>
    client.readContract({ ...read, blockNumber });
  const state = await stateAt(head.number);
  if (state === CANCELLED) throw new WriteError({ kind: "cancelled" });
  if (state === FREE) {
    if (head.timestamp <= deadline) return { intent };
    throw new WriteError({
      kind: "notRelayed",
      reason: "Your signature expired before this site sent it.",
    });
  }
  const block = await findBlock(client, intent, head, async (at) => (await stateAt(at)) !== FREE);
  const receipt = await findCarrier(client, intent, block.transactions);
  if (!receipt) throw new Error("No block shows the transaction that used this signature.");
  return { intent, receipt };
}

/** The first block since the intent in which its nonce is spent. The caller knows that it is by `head`. */
async function findBlock(
  client: PublicClient,
  { afterBlock }: Intent,
  head: Head,
  isSpentAt: (block: bigint) => Promise<boolean>,
): Promise<{ transactions: Transaction[] }> {
  let [low, high] = [afterBlock + 1n, head.number];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (await isSpentAt(middle)) high = middle;
    else low = middle + 1n;
  }
  return client.getBlock({ blockNumber: low, includeTransactions: true });
}

/** Anyone can send what is signed, so a block may hold copies that failed beside the one that worked. */
async function findCarrier(
  client: PublicClient,
  intent: Intent,
  transactions: readonly Transaction[],
): Promise<TransactionReceipt | undefined> {
  for (const { hash } of transactions.filter((one) => carries(one, intent))) {
    const receipt = await client.getTransactionReceipt({ hash });
    if (receipt.status === "success") return receipt;
  }
  return undefined;
}
