import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { concat, toHex, zeroAddress } from "viem";

import { DAY, HOUR, reverts } from "../support/chain";
import { RATE, setUpStaking } from "./setup";

const { chain, deploy, deployCollection, openPool, alice, bob, stranger } = await setUpStaking();
const limits = (...values) => concat(values.map((value) => toHex(value, { size: 32 })));

describe("staking", () => {
  it("takes only the caller's own NFTs, once each, from an allowed collection", async () => {
    const p = await openPool();
    const [id] = await p.give(alice);
    const other = await deployCollection();
    await reverts(p.stake(stranger, [id]), "NftNotReceived");
    await reverts(p.stake(alice, [id, id]), "AlreadyStaked");
    await reverts(p.stake(alice, [99n]), "NftNotReceived");
    await reverts(p.stake(alice, await p.give(alice, 1, other), other), "CollectionNotAllowed");
    for (const act of [p.stake, p.unstake, p.claim]) await reverts(act(alice, []), "NoNftsGiven");
    assert.equal((await p.position(id)).owner, zeroAddress);
  });

  it("keeps the same id in two collections apart", async () => {
    const p = await openPool();
    const other = await deployCollection();
    await p.pool.write.addCollection([other.address]);
    const mine = await p.enter(alice);
    assert.deepEqual((await p.enter(bob, 1, other)).ids, mine.ids);
    await reverts(p.unstake(alice, mine.ids, other), "NotStaker");
    await p.unstake(alice, mine.ids);
    assert.equal((await p.position(mine.ids[0], other)).owner, bob);
  });

  it("gives each position its own dates, also within one call", async () => {
    const p = await openPool();
    const free = await p.enter(alice);
    await p.pool.write.setUnbondingPeriod([HOUR]);
    const slow = await p.enter(alice);
    await p.pool.write.setLockPeriod([1n]);
    const locked = await p.enter(alice);
    // Looser rules look forward only too.
    await p.pool.write.setLockPeriod([0n]);
    await p.pool.write.setUnbondingPeriod([0n]);

    await reverts(p.unstake(alice, [...free.ids, ...locked.ids]), "StillLocked");
    await reverts(p.unstake(alice, [...free.ids, ...free.ids]), "NotStaker");
    await reverts(p.unstake(alice, [...slow.ids, ...slow.ids]), "AlreadyUnstaked");
    const { timestamp } = await p.unstake(alice, [...slow.ids, ...free.ids]);
    assert.equal(await p.nft.read.ownerOf(free.ids), alice);
    assert.equal((await p.position(slow.ids[0])).releaseAt, timestamp + HOUR);
    assert.equal((await p.position(locked.ids[0])).unlockAt, locked.since + DAY);

    await chain.at(timestamp + HOUR);
    await reverts(p.claim(alice, [...slow.ids, ...slow.ids]), "NotStaker");
  });

  it("lets a removed collection's NFTs earn and leave", async () => {
    const p = await openPool();
    const { ids, since } = await p.enter(alice);
    await p.pool.write.removeCollection([p.nft.address]);
    await chain.at(since + 10n);
    await p.unstake(alice, ids);
    assert.equal(await p.pool.read.earned([alice]), 10n * RATE);
    await reverts(p.stake(alice, ids), "CollectionNotAllowed");
  });
});

describe("staking by safeTransferFrom", () => {
  for (const collection of ["PlainNft", "DemoNFT"]) {
    it(`stakes a ${collection} for its owner, within the limits in the data`, async () => {
      const p = await openPool({ collection, minStakingTime: DAY, unbondingPeriod: HOUR });
      const [one, two] = await p.nft.give(alice, 2);
      const send = (id, data, account = alice) =>
        p.nft.write.safeTransferFrom([alice, p.pool.address, id, data], { account });

      await reverts(send(one, limits(DAY - 1n, HOUR)), "HoldAboveLimit");
      await reverts(send(one, limits(DAY, HOUR - 1n)), "UnbondingAboveLimit");
      await reverts(send(one, limits(DAY)), "InvalidStakeData");
      await send(one, limits(DAY, HOUR));
      await p.nft.write.approve([bob, two], { account: alice });
      await send(two, "0x", bob);
      assert.equal(await p.pool.read.stakedCount([alice]), 2n);
      assert.equal((await p.position(two)).owner, alice);
    });
  }

  it("refuses other collections, mints, and transfers that never happened", async () => {
    const p = await openPool({ collection: "OddNft" });
    const other = await deployCollection();
    const [id] = await other.give(alice, 1);
    await reverts(
      other.write.safeTransferFrom([alice, p.pool.address, id], { account: alice }),
      "CollectionNotAllowed",
    );
    await reverts(p.nft.write.safeMint([p.pool.address, 50n]), "ZeroAddress");
    const [kept] = await p.nft.give(alice, 1);
    await reverts(p.nft.write.announce([p.pool.address, alice, kept]), "NftNotReceived");
    // The pool is never its own staker, which would strand a stray NFT for good.
    const [stray] = await p.nft.give(p.pool.address, 1);
    await reverts(p.nft.write.announce([p.pool.address, p.pool.address, stray]), "NftNotReturned");
  });
});

describe("a pool's modules", () => {
  const attach = (module) => ({ name: "", module, isMutable: true });

  it("decide who stakes, by either way in, and never who leaves", async () => {
    const modules = await deploy("ModuleFactory");
    const args = ["Members", true, [alice]];
    const { result } = await modules.simulate.createAddressList(args);
    await modules.write.createAddressList(args);
    const p = await openPool({ modules: [attach(result)], unbondingPeriod: 1n });

    const { ids } = await p.enter(alice);
    const outsiders = await p.give(bob);
    await reverts(p.stake(bob, outsiders), "RefusedByModule");
    await reverts(
      p.nft.write.safeTransferFrom([bob, p.pool.address, outsiders[0]], { account: bob }),
      "RefusedByModule",
    );

    const broken = await deploy("BrokenModule", [true, false]);
    await p.pool.write.alterModule([0n, 1n, attach(broken.address)]);
    await p.unstake(alice, ids);
    await p.claim(alice, ids);
    await reverts(p.stake(alice, ids), "RefusedByModule");

    await p.pool.write.deregisterModule([0n, 1n]);
    await p.stake(bob, outsiders);
    assert.equal(await p.pool.read.stakedCount([bob]), 1n);
  });

  it("exclude rates, and live under id 0", async () => {
    const { pool } = await openPool();
    const fees = await deploy("BrokenModule", [false, true]);
    await reverts(pool.write.registerModule([0n, attach(fees.address)]), "UnsupportedModule");
    await reverts(pool.write.registerModule([1n, attach(fees.address)]), "WrongHostId");
  });
});
