import { and, eq } from "ponder";
import { ponder, type Context } from "ponder:registry";
import { accessActivity, accessConnection, accessRole } from "ponder:schema";

import { accessTerms } from "@/indexer/schema/access";
import { findSelected, findTerms, saveConnection } from "@/indexer/support/accessConnections";
import { findLines } from "@/indexer/support/accessLines";
import { saveTurn } from "@/indexer/support/accessTurns";
import { decodeOptions } from "@/lib/access/options";
import { jobOfTerms } from "@/lib/jobs/jobs";

/** A role's open tickets follow its event, with no event of their own. No total depends on their times. */
async function moveTickets(
  { db }: Context,
  { accessId, role }: { accessId: bigint; role: number },
  changes: { start?: bigint; end: bigint; updatedAt: bigint },
): Promise<void> {
  const ticket = accessConnection;
  const isOfRole = and(eq(ticket.accessId, accessId), eq(ticket.role, role));
  await db.sql
    .update(ticket)
    .set(changes)
    .where(and(isOfRole, eq(ticket.status, "open"), eq(ticket.isDated, true)));
}

ponder.on("AccessRegistry:OptionsPublished", async ({ event, context }) => {
  const { accessId, role, version, options } = event.args;
  const decoded = decodeOptions(options);
  await context.db
    .update(accessTerms, { accessId, role, version })
    .set(({ model }) => ({ options: decoded, job: jobOfTerms({ model, options: decoded }).name }));
  const [start, end] = [BigInt(options.date.startsAt), BigInt(options.date.endsAt)];
  const before = await context.db.find(accessRole, { accessId, role });
  if (!before || (before.startsAt === start && before.endsAt === end)) return;
  const hadDate = before.endsAt !== 0n;
  await context.db
    .update(accessRole, { accessId, role })
    .set({ startsAt: start, endsAt: end, movedIn: hadDate ? version : 0 });
  if (hadDate)
    await moveTickets(context, event.args, { start, end, updatedAt: event.block.timestamp });
});

ponder.on("AccessRegistry:DateCancelled", async ({ event, context }) => {
  const { accessId, role } = event.args;
  const now = event.block.timestamp;
  await context.db.update(accessRole, { accessId, role }).set({ isCancelled: true });
  await moveTickets(context, event.args, { end: now, updatedAt: now });
});

ponder.on("AccessRegistry:SaleUpdated", async ({ event, context }) => {
  const { quantity, serial, firstSeat, price, duration, dated: isDated } = event.args.sale;
  const before = await findSelected(context, event.args);
  const { terms, model } = await findTerms(context, before);
  const join =
    before.pendingJoin !== null &&
    (await context.db.find(accessActivity, { id: before.pendingJoin }));
  if (join) {
    const lines = await findLines(context, before, { ...event.args.sale, paid: join.paid });
    await context.db.update(accessActivity, { id: join.id }).set({ quantity, lines });
  }

  const forAll = (each: string): string => `${BigInt(each) * BigInt(quantity)}`;
  const [rate, deposit] = [forAll(terms.rate), forAll(terms.deposit)];
  const saved = await saveConnection(context, before, {
    quantity,
    serial,
    firstSeat,
    isDated,
    soldTerms: { ...terms, price: `${price}`, rate, deposit, duration },
    held: model === "stream" ? 0n : event.args.held,
    pendingJoin: null,
  });
  // A stay's review opens at its own check-out, which only the sale tells.
  await saveTurn(context, saved, event.block.timestamp);
});
