// Someone who asks to come for free signs their join at once, so that an approval is all that it takes.
import { and, eq, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { withGasMargin } from "@/lib/tx/gasLimit";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { waitingJoins } from "@/server/invitations/tables";
import type { Notice } from "@/server/notices/notice";
import { BudgetSpent } from "@/server/relay/budgets";
import { readGasRules } from "@/server/relay/gasRules";
import { type Relayer, submitErrand } from "@/server/relay/send";
import type { Round } from "@/worker/context";

const BATCH_SIZE = 50;
const MOST_GAS = 1_000_000n;
const SPARE_GAS = 60_000n;

const isOf = (scope: Scope, account: Address): SQL | undefined =>
  and(inScope(waitingJoins, scope), eq(waitingJoins.account, account));

/** Makes the joins of newly approved accounts due, and has their notices say so. */
export async function approveWaitingJoins(
  tx: Database,
  deployment: string,
  notices: readonly Notice[],
): Promise<void> {
  for (const notice of notices) {
    if (notice.kind !== "approved" || "pool" in notice.about) continue;
    const scope = { deployment, accessId: BigInt(notice.about.accessId) };
    const due = await tx
      .update(waitingJoins)
      .set({ isApproved: true })
      .where(isOf(scope, notice.to))
      .returning();
    notice.facts.isJoining = due.length > 0;
  }
}

/**
 * A join that the chain or a budget refuses is dropped: its signer has been told of the approval,
 * and can check out themselves. One that meets an outage waits for the next round.
 */
export async function sendWaitingJoins(
  { db, client, name, contracts }: Round,
  relayer: Relayer,
): Promise<void> {
  const isDue = and(eq(waitingJoins.deployment, name), eq(waitingJoins.isApproved, true));
  const due = await db.select().from(waitingJoins).where(isDue).limit(BATCH_SIZE);
  for (const { account, data, ...scope } of due) {
    const call = { to: contracts.AccessRegistry, data };
    const needed = await unlessReverted(
      client.estimateGas({ ...call, account: relayer.account.address, prepare: false }),
    );
    const byRules = await readGasRules(relayer);
    if (needed && needed <= byRules(MOST_GAS)) {
      const budgets = { account, access: `${scope.accessId}`, visitors: "all" };
      const gas = withGasMargin(needed, byRules(SPARE_GAS));
      await submitErrand(relayer, { ...call, budgets, gas }).catch((error: unknown) => {
        if (!(error instanceof BudgetSpent)) throw error;
      });
    }
    await db.delete(waitingJoins).where(isOf(scope, account));
  }
}
