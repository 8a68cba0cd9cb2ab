// What the relayer's key may spend in 24 hours. Each budget is a share of RELAYER_DAILY_BUDGET.
import { and, arrayContains, eq, gt, sql, sum } from "drizzle-orm";

import type { Database } from "@/lib/server/db/open";
import { sendings } from "@/lib/server/db/schema/worker";

/** In percent. Visitors together get only a part, so that they can't stop standing orders. */
export const SHARES = { server: 100n, visitors: 50n, access: 25n, visitor: 2n, account: 1n };

export type BudgetKind = keyof typeof SHARES;

/** Whose budgets a transaction counts against, beside the server's. */
export type Budgets = Partial<Record<Exclude<BudgetKind, "server">, string>>;

export class BudgetSpent extends Error {
  override name = "BudgetSpent";

  constructor(readonly kind: BudgetKind | "balance") {
    super(
      kind === "balance"
        ? "The relayer's key is out of ETH."
        : `The relayer's daily budget for this ${kind} is spent.`,
    );
  }
}

export function nameBudgets(budgets: Budgets): string[] {
  return ["server", ...Object.entries(budgets).map((entry) => entry.join(" "))];
}

/** Throws unless each of these budgets has room for `cost`. Call it while holding the key's turn. */
export async function checkBudgets(
  db: Database,
  { deployment, dailyBudget }: { deployment: string; dailyBudget: bigint },
  { budgets, cost }: { budgets: string[]; cost: bigint },
): Promise<void> {
  const isToday = and(
    eq(sendings.deployment, deployment),
    gt(sendings.queuedAt, sql`now() - interval '1 day'`),
  );
  for (const name of budgets) {
    const kind = name.split(" ")[0] as BudgetKind;
    const [spent] = await db
      .select({ total: sum(sendings.cost) })
      .from(sendings)
      .where(and(isToday, arrayContains(sendings.budgets, [name])));
    if (BigInt(spent?.total ?? 0) + cost > (dailyBudget * SHARES[kind]) / 100n)
      throw new BudgetSpent(kind);
  }
}
