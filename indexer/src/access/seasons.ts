import { ponder } from "ponder:registry";
import { accessRole } from "ponder:schema";

ponder.on("StayCalendar:SeasonsSet", async ({ event, context }) => {
  const { accessId, role } = event.args;
  const seasons = event.args.seasons.map(({ span, price }) => ({ span, price: `${price}` }));
  // Prices can be set for a role that the access has yet to get.
  await context.db
    .insert(accessRole)
    .values({ accessId, role, name: "", invitationOnly: false, seasons })
    .onConflictDoUpdate({ seasons });
});
