import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEventLogs, zeroAddress } from "viem";

import { reverts } from "../support/chain";
import { calldata, RATE, setUpStaking } from "./setup";

const { chain, factory, deploy, deployCollection, config, openPool, owner, alice, bob, stranger } =
  await setUpStaking();

/** The fault with which a `FaultyToken` declares ERC-721. */
const POSES_AS_NFT = 4;

describe("StakingPoolFactory", () => {
  it("gives a pool to whoever creates it, and knows its own pools", async () => {
    const nft = await deployCollection();
    await factory.write.createPool([config(nft.address), []], { account: alice });
    const [address] = await factory.read.getPools([0n, 99n]);
    const pool = await chain.viem.getContractAt("StakingPool", address);
    assert.equal(await pool.read.owner(), alice);
    assert.deepEqual(await pool.read.allowedContracts(), [nft.address]);
    assert.equal(await factory.read.isPool([address]), true);
    assert.equal(await factory.read.isPool([nft.address]), false);
  });

  it("gives a creator's pool the same address, whoever goes first", async () => {
    const nft = await deployCollection();
    async function create(account) {
      await factory.write.createPool([config(nft.address), []], { account });
      return (await factory.read.getPools([0n, 99n])).at(-1);
    }
    const id = await chain.testClient.snapshot();
    const alone = await create(alice);
    await chain.testClient.revert({ id });
    assert.notEqual(await create(bob), alone);
    assert.equal(await create(alice), alone);
    assert.notEqual(await create(alice), alone);
  });

  it("names what is wrong with a set-up", async () => {
    const nft = await deployCollection();
    const token = await deploy("PlainToken", ["USD", 6]);
    const hybrid = await deploy("FaultyToken");
    await hybrid.write.setFault([POSES_AS_NFT]);
    for (const [changes, error] of [
      [{ name: "é".repeat(33) }, "PoolNameTooLong(uint256,uint256)"],
      [{ rewardPerSecond: 0n }, "InvalidRewardRate(uint256,uint256)"],
      [{ rewardPerSecond: 2n ** 96n }, "InvalidRewardRate(uint256,uint256)"],
      [{ rewardCurrency: stranger }, "NotACurrency(address)"],
      [{ collections: [] }, "PoolNeedsCollection()"],
      [{ collections: [stranger] }, "NotACollection(address)"],
      [{ collections: [token.address] }, "NotACollection(address)"],
      [{ collections: [hybrid.address], rewardCurrency: hybrid.address }, "NotACurrency(address)"],
      [{ collections: [nft.address, nft.address] }, "CollectionAlreadyAllowed(address)"],
    ]) {
      await reverts(factory.write.createPool([config(nft.address, changes), []]), error);
    }
  });

  it("lets nobody set up a pool again, or use the copy that pools run", async () => {
    const { pool, nft } = await openPool();
    const copy = await chain.viem.getContractAt("StakingPool", await factory.read.implementation());
    for (const target of [pool, copy]) {
      await reverts(target.write.initialize([bob, config(nft.address), []]), "NotPoolFactory");
    }
    await reverts(copy.write.fund([1n], { value: 1n }), "PoolClosed");
  });
});

describe("a pool's owner", () => {
  it("hands over in two steps", async () => {
    const { pool } = await openPool();
    await pool.write.transferOwnership([alice]);
    assert.equal(await pool.read.owner(), owner);
    await reverts(pool.write.acceptOwnership({ account: bob }), "OwnableUnauthorizedAccount");
    await pool.write.acceptOwnership({ account: alice });
    assert.equal(await pool.read.owner(), alice);
    await reverts(pool.write.setLockPeriod([1n]), "NotPoolManager");
  });

  it("allows up to 32 collections, and can replace one of them", async () => {
    const { pool, nft } = await openPool();
    for (let i = 1; i < 32; i++)
      await pool.write.addCollection([(await deploy("PlainNft")).address]);
    const extra = await deploy("PlainNft");
    await reverts(pool.write.addCollection([extra.address]), "TooManyCollections");
    await pool.write.replaceCollection([nft.address, extra.address]);
    assert.ok((await pool.read.allowedContracts()).includes(extra.address));
    await reverts(pool.write.removeCollection([nft.address]), "CollectionNotAllowed");
  });

  it("replaces the whole list, and what is staked earns and leaves as before", async () => {
    const p = await openPool();
    const [kept, added] = [await deployCollection(), await deployCollection()];
    await p.pool.write.addCollection([kept.address]);
    const { ids, since } = await p.enter(alice);

    const { logs } = await chain.mined(
      p.pool.write.setAllowedContracts([[added.address, kept.address]]),
    );
    assert.deepEqual(await p.pool.read.allowedContracts(), [added.address, kept.address]);
    assert.deepEqual(
      parseEventLogs({ abi: p.pool.abi, logs }).map(({ eventName, args }) => [
        eventName,
        args.collection,
      ]),
      [
        ["CollectionRemoved", kept.address],
        ["CollectionRemoved", p.nft.address],
        ["CollectionAdded", added.address],
        ["CollectionAdded", kept.address],
      ],
    );
    await chain.at(since + 10n);
    await p.unstake(alice, ids);
    assert.equal(await p.pool.read.earned([alice]), 10n * RATE);
    await reverts(p.stake(alice, ids), "CollectionNotAllowed");
    await p.enter(bob, 1, added);

    await p.pool.write.setAllowedContracts([[]]);
    assert.deepEqual(await p.pool.read.allowedContracts(), []);
  });

  it("keeps the old list when the new one has a fault", async () => {
    const { pool, nft, token } = await openPool();
    const many = [];
    while (many.length < 33) many.push((await deploy("PlainNft")).address);
    for (const [list, error] of [
      [[many[0], many[0]], "CollectionAlreadyAllowed"],
      [[many[0], token.address], "NotACollection"],
      [[many[0], zeroAddress], "ZeroAddress"],
      [many, "TooManyCollections"],
    ]) {
      await reverts(pool.write.setAllowedContracts([list]), error);
    }
    assert.deepEqual(await pool.read.allowedContracts(), [nft.address]);
    for (const list of [many.slice(1), many.slice(0, 32)]) {
      await pool.write.setAllowedContracts([list]);
      assert.deepEqual(await pool.read.allowedContracts(), list);
    }
  });

  it("returns a stray NFT, but never a staked or unbonding one", async () => {
    const p = await openPool({ unbondingPeriod: 100n });
    const { ids } = await p.enter(alice, 2);
    await p.unstake(alice, [ids[1]]);
    const [stray] = await p.nft.give(bob, 1);
    await p.nft.write.transferFrom([bob, p.pool.address, stray], { account: bob });
    await reverts(p.stake(stranger, [stray]), "NftNotReceived");

    await p.pool.write.close();
    for (const id of ids) {
      await reverts(p.pool.write.returnStray([p.nft.address, id, owner]), "AlreadyStaked");
      await reverts(p.unstake(owner, [id]), "NotStaker");
      await reverts(p.claim(owner, [id]), "NotStaker");
    }
    const giveBack = (id, to) => p.pool.write.returnStray([p.nft.address, id, to]);
    await reverts(giveBack(stray, p.pool.address), "InvalidRecipient");
    await reverts(giveBack(99n, bob), "NftNotReturned");
    await giveBack(stray, bob);
    assert.equal(await p.nft.read.ownerOf([stray]), bob);
  });

  it("cannot pass off reward tokens as an NFT", async () => {
    const { pool, token } = await openPool({ token: "FaultyToken" });
    await token.write.setFault([POSES_AS_NFT]);
    await reverts(pool.write.returnStray([token.address, 100n, owner]), "NotACollection");
    await reverts(pool.write.addCollection([token.address]), "NotACollection");
  });

  it("cannot return a stray NFT that takes reward funds along", async () => {
    const p = await openPool({ collection: "OddNft", token: "FaultyToken" });
    const [id] = await p.nft.give(p.pool.address, 1);
    await p.nft.write.setHook([p.token.address, calldata(p.token, "seize", [p.pool.address, 1n])]);
    await reverts(p.pool.write.returnStray([p.nft.address, id, owner]), "StrayHoldsRewards");
  });
});
