// What the relayer's key may spend in 24 hours. Each budget is a share of RELAYER_DAILY_BUDGET.
import { and, arrayContains, eq, gt, sql, sum } from "drizzle-orm";

import type { Database } from "@/server/db/open";
import type { ProblemName } from "@/server/health/problems";
import { sendings } from "@/server/relay/tables";

/** In percent. Visitors together get only a part, so that they can't stop standing orders. */
export const SHARES = { server: 100n, visitors: 50n, access: 25n, visitor: 2n, account: 1n };

export type BudgetKind = keyof typeof SHARES;

/** Whose budgets a transaction counts against, beside the server's. */
export type Budgets = Partial<Record<Exclude<BudgetKind, "server">, string>>;

export class BudgetSpent extends Error {
  override name = "BudgetSpent";

  /** `needs` is what was asked for, in wei. */
  constructor(
    readonly kind: BudgetKind | "balance",
    readonly needs: bigint,
  ) {
    super(
      kind === "balance"
        ? "The relayer's key has too little ETH."
        : `The relayer's daily budget for this ${kind} is spent.`,
    );
  }

  /** The problem that this is, if it holds up everyone. */
  get problem(): ProblemName | undefined {
    if (this.kind === "balance") return "balance";
    return this.kind === "server" ? "budget" : undefined;
  }
}

interface Purse {
  deployment: string;
  dailyBudget: bigint;
}

/** The server's comes last, so that what is too dear for its own budget is not taken for a want of all. */
export function nameBudgets(budgets: Budgets): string[] {
  return [...Object.entries(budgets).map((entry) => entry.join(" ")), "server"];
}

const kindOf = (name: string): BudgetKind => name.split(" ")[0] as BudgetKind;

/** What is left of a budget, in wei. */
export async function findRoom(
  db: Database,
  { deployment, dailyBudget }: Purse,
  name: string,
): Promise<bigint> {
  const [spent] = await db
    .select({ total: sum(sendings.cost) })
    .from(sendings)
    .where(
      and(
        eq(sendings.deployment, deployment),
        gt(sendings.queuedAt, sql`now() - interval '1 day'`),
        arrayContains(sendings.budgets, [name]),
      ),
    );
  return (dailyBudget * SHARES[kindOf(name)]) / 100n - BigInt(spent?.total ?? 0);
}

/** Throws unless each of these budgets has room for `cost`. Call it while holding the key's turn. */
export async function checkBudgets(
  db: Database,
  purse: Purse,
  { budgets, cost }: { budgets: string[]; cost: bigint },
): Promise<void> {
  for (const name of budgets)
    if (cost > (await findRoom(db, purse, name))) throw new BudgetSpent(kindOf(name), cost);
}
