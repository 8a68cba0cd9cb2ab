// Sees the relayer's transactions through: sends again what a node has lost, raises the fee of what
// waits too long, and books what each cost once it is final.
import { and, eq, lt, sql } from "drizzle-orm";
import { keccak256, parseTransaction, type Hex, type RpcTransactionReceipt } from "viem";

import { describeCause } from "@/lib/chain/describeCause";
import type { Database } from "@/server/db/open";
import { findRoom } from "@/server/relay/budgets";
import {
  broadcast,
  estimateFees,
  findMined,
  listUnderWay,
  type Relayer,
  type Sending,
} from "@/server/relay/send";
import { sendings } from "@/server/relay/tables";

const BUMP_AFTER_MS = 45_000;
/** A transaction that has waited this long is stuck, whatever the node says. */
const STUCK_AFTER_MS = 180_000;

interface Chased {
  /** The transactions that are still not mined. */
  waiting: Sending[];
  /** Why the first of them, and so every other, is not on its way. */
  holdUp?: unknown;
}

/** `settled` is the last block that counts as final. */
export async function chase(relayer: Relayer, settled: bigint): Promise<Chased> {
  const { db, client, account } = relayer;
  const underWay = await listUnderWay(relayer);
  if (underWay.length === 0) return { waiting: [] };
  const [mined, final] = await Promise.all([
    client.getTransactionCount({ address: account.address }),
    client.getTransactionCount({ address: account.address, blockNumber: settled }),
  ]);

  for (const sending of underWay.filter(({ nonce }) => nonce < final)) {
    const cost = costOf(await findMined(client, sending)) ?? sending.cost;
    await db.update(sendings).set({ isFinal: true, cost }).where(eq(sendings.id, sending.id));
  }
  const waiting = underWay.filter(({ nonce }) => nonce >= mined);
  const errors: unknown[] = [];
  for (const sending of waiting) {
    const isLate = Date.now() - sending.signedAt.getTime() > BUMP_AFTER_MS;
    errors.push(await broadcast(client, (isLate && (await bump(relayer, sending))) || sending));
  }
  return { waiting, holdUp: waiting[0] && (await findHoldUp(relayer, waiting[0], errors[0])) };
}

async function findHoldUp({ client }: Relayer, first: Sending, error: unknown): Promise<unknown> {
  if (Date.now() - first.queuedAt.getTime() > STUCK_AFTER_MS)
    return error ?? `Nonce ${first.nonce} has waited ${STUCK_AFTER_MS / 60_000} minutes.`;
  if (!error) return undefined;
  // Nodes also refuse what they have already, each in its own words.
  const known = await Promise.all(
    first.hashes.map((hash) =>
      client.request({ method: "eth_getTransactionByHash", params: [hash] }),
    ),
  );
  return known.some(Boolean) || /already known/i.test(describeCause(error)) ? undefined : error;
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
  if (cost - sending.cost > (await findRoom(relayer.db, relayer, "server"))) return undefined;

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
