// The relayer's key has one sequence of nonces for all servers. A transaction is signed and stored
// before it is sent, so whoever dies on the way, the worker sends that same one.
import { and, eq, gt, max, type SQL } from "drizzle-orm";
import {
  keccak256,
  type Address,
  type FeeValuesEIP1559,
  type Hex,
  type LocalAccount,
  type PublicClient,
  type RpcTransactionReceipt,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";

import type { Settings } from "@/server/config/settings";
import { inTurn } from "@/server/config/shared";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { BudgetSpent, checkBudgets, nameBudgets, type Budgets } from "@/server/relay/budgets";
import { sendings } from "@/server/relay/tables";

export interface Relayer {
  db: Database;
  client: PublicClient;
  deployment: string;
  chainId: number;
  account: LocalAccount;
  dailyBudget: bigint;
}

export type Sending = typeof sendings.$inferSelect;

export interface Errand {
  to: Address;
  data: Hex;
  gas: bigint;
  budgets: Budgets;
  /** Names a visitor's request. No two transactions have the same. */
  request?: string;
}

/** What the key had queued, and how far the chain had come with that. */
export interface KeyState {
  /** Of the last row that was stored before any of this was read. */
  lastId: number;
  underWay: Sending[];
  blockNumber: bigint;
  /** The key's transactions up to that block. */
  mined: number;
}

/** A rival was queued after the key's state was read, so what was simulated no longer holds. */
export class RivalCame extends Error {
  override name = "RivalCame";
}

export function relayerOf(
  settings: Settings,
  parts: Pick<Relayer, "db" | "client" | "deployment">,
): Relayer | undefined {
  const { relayer, chainId } = settings;
  return (
    relayer && {
      ...parts,
      chainId,
      account: privateKeyToAccount(relayer.privateKey),
      dailyBudget: relayer.dailyBudget,
    }
  );
}

function ofKey({ deployment, account }: Relayer): SQL | undefined {
  return and(eq(sendings.deployment, deployment), eq(sendings.sender, account.address));
}

/** The key's transactions that are not final yet, in order. */
export function listUnderWay(relayer: Relayer): Promise<Sending[]> {
  return relayer.db
    .select()
    .from(sendings)
    .where(and(ofKey(relayer), eq(sendings.isFinal, false)))
    .orderBy(sendings.nonce);
}

/** Twice the base fee, so that it outlasts six full blocks in a row. */
export function estimateFees(client: PublicClient): Promise<FeeValuesEIP1559> {
  const chain = client.chain && { ...client.chain, fees: { baseFeeMultiplier: 2 } };
  return client.estimateFeesPerGas({ chain });
}

export async function findRequest(db: Database, request: string): Promise<Sending | undefined> {
  const [sending] = await db.select().from(sendings).where(eq(sendings.request, request));
  return sending;
}

/** Whether it is for the same access or account, and so may take what a call needs. */
export function isRival({ budgets: names }: Sending, { access, account }: Budgets): boolean {
  return names.includes(`access ${access}`) || names.includes(`account ${account}`);
}

export async function readKey(relayer: Relayer): Promise<KeyState> {
  const { db, client, account } = relayer;
  // In this order: a transaction is then in the list, in the count, or after the last id.
  const [last] = await db.select({ id: max(sendings.id) }).from(sendings);
  const underWay = await listUnderWay(relayer);
  const blockNumber = await client.getBlockNumber();
  const mined = await client.getTransactionCount({ address: account.address, blockNumber });
  return { lastId: last?.id ?? 0, underWay, blockNumber, mined };
}

/**
 * Queues a transaction, or throws `BudgetSpent`. Once it returns, it will be sent. If it was
 * simulated against a state of the key, `seen`, it may also throw `RivalCame`.
 */
export async function submitErrand(
  relayer: Relayer,
  { to, data, gas, request, ...errand }: Errand,
  seen?: KeyState,
): Promise<Sending> {
  const { client, deployment, chainId, account } = relayer;
  const { address } = account;
  // The chain is asked first, since an embedded database serves nobody else during a transaction.
  const { lastId, underWay, mined } = seen ?? (await readKey(relayer));
  const [fees, balance] = await Promise.all([estimateFees(client), client.getBalance({ address })]);
  const [budgets, cost] = [nameBudgets(errand.budgets), gas * fees.maxFeePerGas];

  async function store(db: Database): Promise<Sending[]> {
    await takeTurn(db, `relayer ${address}`);
    const since = await db
      .select()
      .from(sendings)
      .where(and(ofKey(relayer), gt(sendings.id, lastId)));
    if (seen && since.some((other) => isRival(other, errand.budgets))) throw new RivalCame();
    await checkBudgets(db, relayer, { budgets, cost });

    const all = [...underWay.filter(({ id }) => id <= lastId), ...since];
    const waiting = all.filter(({ nonce }) => nonce >= mined);
    if (waiting.reduce((sum, one) => sum + one.cost, cost) > balance)
      throw new BudgetSpent("balance", cost);

    const nonce = Math.max(mined, ...all.map((one) => one.nonce + 1));
    const signed = await account.signTransaction({ chainId, nonce, to, data, gas, ...fees });
    const row = { deployment, sender: address, nonce, request, signed, budgets, cost };
    return db
      .insert(sendings)
      .values({ ...row, hashes: [keccak256(signed)] })
      .returning();
  }

  // A process waits for the key's turn on one connection, and sends in the order of the nonces.
  return inTurn("relayer", async () => {
    const [sending] = await relayer.db.transaction(store);
    if (!sending) throw new Error("The transaction was not stored.");
    await broadcast(client, sending);
    return sending;
  });
}

/** Gives the node's error, if any, and does not throw: it may have the transaction already. */
export function broadcast(
  client: PublicClient,
  { signed }: Pick<Sending, "signed">,
): Promise<unknown> {
  return client
    .request({ method: "eth_sendRawTransaction", params: [signed] }, { retryCount: 0 })
    .then(
      () => undefined,
      (error: unknown) => error,
    );
}

/** The receipt of whichever version was mined, if any. */
export async function findMined(
  client: PublicClient,
  { hashes }: Sending,
): Promise<RpcTransactionReceipt | undefined> {
  const receipts = await Promise.all(
    hashes.map((hash) => client.request({ method: "eth_getTransactionReceipt", params: [hash] })),
  );
  return receipts.find(Boolean) ?? undefined;
}
