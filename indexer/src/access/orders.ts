import { ponder, type Context } from "ponder:registry";
import { accessConnection } from "ponder:schema";

import { currentKey } from "@/indexer/support/accessConnections";
import { splitConnectionId } from "@/lib/access/numbers";

async function saveOrder(
  { db }: Context,
  { accessId, connectionId }: Record<"accessId" | "connectionId", bigint>,
  orderPeriods: number,
): Promise<void> {
  const key = currentKey({ accessId, ...splitConnectionId(connectionId) });
  // An account can stop an order that it never had.
  if (await db.find(accessConnection, key))
    await db.update(accessConnection, key).set({ orderPeriods });
}

ponder.on("AccessRegistry:StandingOrderSet", ({ event, context }) =>
  saveOrder(context, event.args, event.args.periods),
);

ponder.on("AccessRegistry:StandingOrderCarriedOut", ({ event, context }) =>
  saveOrder(context, event.args, event.args.periodsLeft),
);
