// The lead's care of the relayer's key, each round: its transactions, its funds, and their problems.
import { findLead } from "@/server/health/leads";
import { beginProblem, endProblem } from "@/server/health/problems";
import { BudgetSpent, findRoom } from "@/server/relay/budgets";
import type { Relayer } from "@/server/relay/send";
import { chase } from "@/worker/chase";
import type { Round } from "@/worker/context";

/** The gas limit of an ordinary call. A key that can't pay for this much is of no use. */
const ORDINARY_GAS = 400_000n;

/** Says whether the key is free for chores, and can pay for one. */
export async function tendRelayer(round: Round, relayer: Relayer): Promise<boolean> {
  const { waiting, holdUp } = await chase(relayer, round.block.number);
  await (holdUp ? beginProblem(round, "sending", holdUp) : endProblem(round, "sending"));
  const promised = waiting.reduce((sum, { cost }) => sum + cost, 0n);
  const canPay = await checkFunds(round, relayer, promised);
  // An order that waits to be mined still looks due.
  return canPay && !waiting.some(({ request }) => request === null);
}

/** A want of money lasts until there is enough for an ordinary call, and for the one that met it. */
async function checkFunds(round: Round, relayer: Relayer, promised: bigint): Promise<boolean> {
  const { db, client, account } = relayer;
  const [price, balance, budget, lead] = await Promise.all([
    client.getGasPrice(),
    client.getBalance({ address: account.address }),
    findRoom(db, relayer, "server"),
    findLead(db, round.deployment),
  ]);
  const ordinary = ORDINARY_GAS * price;
  const funds = [
    { name: "balance", kind: "balance", held: balance, free: balance - promised },
    { name: "budget", kind: "server", held: budget, free: budget },
  ] as const;
  for (const { name, kind, held, free } of funds) {
    if (held <= ordinary) await beginProblem(round, name, new BudgetSpent(kind, ordinary));
    else if (free >= BigInt(lead?.problems[name]?.needs ?? 0)) await endProblem(round, name);
  }
  return funds.every(({ held }) => held > ordinary);
}
