import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { HOUR, reverts } from "../support/chain";
import { setUpBacked } from "./setup";

const { chain, nft, mint, grant, draw, sponsor, buyer, pupil, stranger } = await setUpBacked();
const factory = await chain.viem.deployContract("ModuleFactory");

async function create(functionName, args) {
  const { result } = await factory.simulate[functionName](args);
  await factory.write[functionName](args);
  return result;
}
const list = (inclusive, accounts) => create("createAddressList", ["List", inclusive, accounts]);
const attachment = (module, isMutable = true) => ({ name: "", module, isMutable });

describe("BackedNFT: modules", () => {
  it("decide who may become an accessor, and are not asked again", async () => {
    const pupils = await list(true, [pupil]);
    const id = await mint({ limit: 3, modules: [attachment(pupils)] });
    await reverts(grant(id, stranger), "RefusedByModule");
    await grant(id, pupil);

    await nft.write.registerModule([id, attachment(await list(false, [pupil]))]);
    await reverts(grant(id, pupil, { allowance: 99n }), "RefusedByModule");
    await draw(id, 50n);
  });

  it("are refused on a locked token, from a stranger, or if they charge fees", async () => {
    const gate = attachment(await list(true, []));
    await reverts(mint({ modules: [gate] }), "TokenIsLocked");
    await reverts(nft.write.registerModule([await mint(), gate]), "TokenIsLocked");
    const id = await mint({ limit: 1 });
    await reverts(nft.write.registerModule([id, gate], { account: buyer }), "NotBackedOwner");
    const rates = attachment(await create("createRates", ["Rates", []]));
    await reverts(nft.write.registerModule([id, rates]), "UnsupportedModule");
  });

  it("stay with the token, and pass into its new owner's hands", async () => {
    const fixed = attachment(await list(true, [pupil]), false);
    const id = await mint({ limit: 1, modules: [fixed] });
    await nft.write.registerModule([id, attachment(await list(true, []))]);
    await nft.write.transferFrom([sponsor, buyer, id]);

    await reverts(nft.write.deregisterModule([id, 2n]), "NotBackedOwner");
    await nft.write.deregisterModule([id, 2n], { account: buyer });
    await reverts(nft.write.deregisterModule([id, 1n], { account: buyer }), "ModuleIsImmutable");
    await reverts(grant(id, buyer, {}, buyer), "RefusedByModule");
  });

  it("cannot be made permanent just ahead of a sale", async () => {
    const id = await mint({ limit: 1, modules: [attachment(await list(true, []))] });
    const changes = [
      async () => nft.write.registerModule([id, attachment(await list(true, []), false)]),
      async () => nft.write.alterModule([id, 1n, attachment(await list(true, []), false)]),
    ];
    for (const change of changes) {
      const { timestamp } = await chain.mined(change());
      await reverts(nft.write.transferFrom([sponsor, buyer, id]), "TransferOnHold");
      await chain.mineAt(timestamp + HOUR);
    }
    await nft.write.transferFrom([sponsor, buyer, id]);
  });

  it("never block a removal, a transfer or a burn", async () => {
    const id = await mint({ limit: 2 });
    await grant(id, pupil);
    const broken = await chain.viem.deployContract("BrokenModule", [true, false]);
    await nft.write.registerModule([id, attachment(broken.address)]);
    await reverts(grant(id, stranger), "RefusedByModule");
    await nft.write.removeAccessor([id, pupil]);
    await nft.write.transferFrom([sponsor, buyer, id]);
    await nft.write.burn([id], { account: buyer });
    assert.equal(await nft.read.stakedAmount([id]), 0n);
  });
});
