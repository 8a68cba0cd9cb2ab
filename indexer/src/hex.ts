import { ponder } from "ponder:registry";
import { hexStake } from "ponder:schema";

ponder.on("HexTransferable:Staked", async ({ event, context }) => {
  const { stakeId, principal } = event.args;
  await context.db.insert(hexStake).values({ id: stakeId, principal });
});

ponder.on("HexTransferable:Unstaked", async ({ event, context }) => {
  const { stakeId, owner, proceeds } = event.args;
  await context.db
    .update(hexStake, { id: stakeId })
    .set({ endedBy: owner, endedAt: event.block.timestamp, proceeds });
});
