// The relayer's key has one sequence of nonces for all servers. A transaction is signed and stored
// before it is sent, so whoever dies on the way, the worker sends that same one.
import { and, eq } from "drizzle-orm";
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

import type { Database } from "@/lib/server/db/open";
import { takeTurn } from "@/lib/server/db/queue";
import { sendings } from "@/lib/server/db/schema/worker";
import { BudgetSpent, checkBudgets, nameBudgets, type Budgets } from "@/lib/server/relayer/budgets";
import type { Settings } from "@/lib/server/settings";
import { inTurn } from "@/lib/server/shared";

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
  /** With it, the same request is refused from then on. */
  request?: string;
}

export class AlreadySent extends Error {
  override name = "AlreadySent";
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

/** The key's transactions that are not final yet, in order. */
export function listUnderWay({ db, deployment, account }: Relayer): Promise<Sending[]> {
  return db
    .select()
    .from(sendings)
    .where(
      and(
        eq(sendings.deployment, deployment),
        eq(sendings.sender, account.address),
        eq(sendings.isFinal, false),
      ),
    )
    .orderBy(sendings.nonce);
}

/** Twice the base fee, so that it outlasts six full blocks in a row. */
export function estimateFees(client: PublicClient): Promise<FeeValuesEIP1559> {
  const chain = client.chain && { ...client.chain, fees: { baseFeeMultiplier: 2 } };
  return client.estimateFeesPerGas({ chain });
}

/** Queues a transaction, or throws `BudgetSpent` or `AlreadySent`. Once it returns, it will be sent. */
export async function submitErrand(
  relayer: Relayer,
  { to, data, gas, request, ...errand }: Errand,
): Promise<Sending> {
  const { client, deployment, chainId, account } = relayer;
  const { address } = account;
  const [fees, balance] = await Promise.all([estimateFees(client), client.getBalance({ address })]);
  const [budgets, cost] = [nameBudgets(errand.budgets), gas * fees.maxFeePerGas];

  // A process waits for the key's turn on one connection, however many requests it has.
  const [sending] = await inTurn("relayer", () =>
    relayer.db.transaction(async (db) => {
      await takeTurn(db, `relayer ${address}`);
      if (request && (await db.$count(sendings, eq(sendings.request, request))) > 0)
        throw new AlreadySent();
      await checkBudgets(db, relayer, { budgets, cost });

      // In this order: one that becomes final in between is then in the count.
      const underWay = await listUnderWay({ ...relayer, db });
      const mined = await client.getTransactionCount({ address });
      const waiting = underWay.filter(({ nonce }) => nonce >= mined);
      if (waiting.reduce((sum, one) => sum + one.cost, cost) > balance)
        throw new BudgetSpent("balance", cost);

      const nonce = Math.max(mined, (underWay.at(-1)?.nonce ?? -1) + 1);
      const signed = await account.signTransaction({ chainId, nonce, to, data, gas, ...fees });
      const row = { deployment, sender: address, nonce, request, signed, budgets, cost };
      return db
        .insert(sendings)
        .values({ ...row, hashes: [keccak256(signed)] })
        .returning();
    }),
  );
  if (!sending) throw new Error("The transaction was not stored.");
  await broadcast(client, sending);
  return sending;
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
