// Sees the relayer's transactions through: sends again what a node has lost, raises the fee of what
// waits too long, and books what each cost once it is final.
import { and, eq, lt, sql } from "drizzle-orm";
import { keccak256, parseTransaction, type Hex, type RpcTransactionReceipt } from "viem";

import type { Database } from "@/lib/server/db/open";
import { sendings } from "@/lib/server/db/schema/worker";
import { checkBudgets } from "@/lib/server/relayer/budgets";
import {
  broadcast,
  estimateFees,
  findMined,
  listUnderWay,
  type Relayer,
  type Sending,
} from "@/lib/server/relayer/send";

const BUMP_AFTER_MS = 45_000;

/** Gives the transactions that are still not mined. `settled` is the last block that counts as final. */
export async function chase(relayer: Relayer, settled: bigint): Promise<Sending[]> {
  const { db, client, account } = relayer;
  const underWay = await listUnderWay(relayer);
  if (underWay.length === 0) return [];
  const [mined, final] = await Promise.all([
    client.getTransactionCount({ address: account.address }),
    client.getTransactionCount({ address: account.address, blockNumber: settled }),
  ]);

  for (const sending of underWay.filter(({ nonce }) => nonce < final)) {
    const cost = costOf(await findMined(client, sending)) ?? sending.cost;
    await db.update(sendings).set({ isFinal: true, cost }).where(eq(sendings.id, sending.id));
  }
  const waiting = underWay.filter(({ nonce }) => nonce >= mined);
  for (const sending of waiting) {
    const isLate = Date.now() - sending.signedAt.getTime() > BUMP_AFTER_MS;
    await broadcast(client, (isLate && (await bump(relayer, sending))) || sending);
  }
  return waiting;
}

export async function forgetOldSendings(db: Database): Promise<void> {
  await db
    .delete(sendings)
    .where(and(eq(sendings.isFinal, true), lt(sendings.queuedAt, sql`now() - interval '2 days'`)));
}

/** A rollup adds a fee for the data that it posts. */
function costOf(
  receipt: (RpcTransactionReceipt & { l1Fee?: Hex | null }) | undefined,
): bigint | undefined {
  return (
    receipt &&
    BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice) + BigInt(receipt.l1Fee ?? 0)
  );
}

/**
 * Signs it again at today's fees, if it offers less. Every later transaction waits behind it, so
 * only the server's own budget can refuse the rise.
 */
async function bump(relayer: Relayer, sending: Sending): Promise<Sending | undefined> {
  const {
    to,
    data,
    gas = 0n,
    maxFeePerGas: most = 0n,
    maxPriorityFeePerGas: tip = 0n,
  } = parseTransaction(sending.signed);
  const now = await estimateFees(relayer.client);
  if (now.maxFeePerGas <= most && now.maxPriorityFeePerGas <= tip) return undefined;

  // Nodes take a replacement only if both fees rise by a tenth.
  const raise = (old: bigint, fresh: bigint): bigint =>
    fresh > old + old / 8n ? fresh : old + old / 8n + 1n;
  const fees = {
    maxFeePerGas: raise(most, now.maxFeePerGas),
    maxPriorityFeePerGas: raise(tip, now.maxPriorityFeePerGas),
  };
  const cost = gas * fees.maxFeePerGas;
  await checkBudgets(relayer.db, relayer, { budgets: ["server"], cost: cost - sending.cost });

  const signed = await relayer.account.signTransaction({
    chainId: relayer.chainId,
    nonce: sending.nonce,
    to,
    data,
    gas,
    ...fees,
  });
  const [saved] = await relayer.db
    .update(sendings)
    .set({ signed, cost, hashes: [...sending.hashes, keccak256(signed)], signedAt: new Date() })
    .where(and(eq(sendings.id, sending.id), eq(sendings.signed, sending.signed)))
    .returning();
  return saved;
}
