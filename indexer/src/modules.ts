import { ponder } from "ponder:registry";
import { moduleAttachment, ownedModule } from "ponder:schema";
import { zeroAddress } from "viem";

import { eventOrder, storable } from "@/indexer/support/events";
import { toWords } from "@/indexer/support/search";

/** `IModuleFactory.Kind.AddressList`. */
const LIST_KIND = 1;

ponder.on("ModuleFactory:ModuleCreated", async ({ event, context }) => {
  const { module: address, owner, kind, name, isInclusive } = event.args;
  await context.db.insert(ownedModule).values({
    address,
    kind: kind === LIST_KIND ? "list" : "rates",
    name: storable(name),
    words: toWords(name),
    isInclusive,
    size: 0,
    owner,
    pendingOwner: zeroAddress,
    createdOrder: eventOrder(event),
  });
});

// Both sources watch every module of the factory, so these three hear from rates as well.
ponder.on("AddressList:Renamed", async ({ event: { args, log }, context }) => {
  await context.db
    .update(ownedModule, { address: log.address })
    .set({ name: storable(args.name), words: toWords(args.name) });
});

ponder.on("AddressList:OwnershipTransferStarted", async ({ event: { args, log }, context }) => {
  await context.db
    .update(ownedModule, { address: log.address })
    .set({ pendingOwner: args.newOwner });
});

ponder.on("AddressList:OwnershipTransferred", async ({ event: { args, log }, context }) => {
  await context.db
    .update(ownedModule, { address: log.address })
    .set({ owner: args.newOwner, pendingOwner: zeroAddress });
});

for (const name of ["AddressList:AccountsAdded", "AddressList:AccountsRemoved"] as const) {
  ponder.on(name, async ({ event: { args, log }, context }) => {
    await context.db.update(ownedModule, { address: log.address }).set({ size: Number(args.size) });
  });
}

ponder.on("Rates:FeesSet", async ({ event: { args, log }, context }) => {
  await context.db.update(ownedModule, { address: log.address }).set({ size: args.fees.length });
});

const HOSTS = [
  ["AccessRegistry", "access"],
  ["StakingPool", "pool"],
  ["BackedNFT", "backed"],
] as const;

for (const [source, hostKind] of HOSTS) {
  for (const name of ["ModuleRegistered", "ModuleAltered"] as const) {
    ponder.on(`${source}:${name}`, async ({ event, context }) => {
      const { hostId, moduleId, module: address, isMutable } = event.args;
      const attachment = { module: address, isMutable, attachedOrder: eventOrder(event) };
      await context.db
        .insert(moduleAttachment)
        .values({ host: event.log.address, hostId, moduleId, hostKind, ...attachment })
        .onConflictDoUpdate(attachment);
    });
  }

  ponder.on(`${source}:ModuleDeregistered`, async ({ event: { args, log }, context }) => {
    await context.db.delete(moduleAttachment, {
      host: log.address,
      hostId: args.hostId,
      moduleId: args.moduleId,
    });
  });
}
