import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import * as staking from "@/lib/staking";
import { groupIntoLots } from "@/lib/staking/lots";
import { send } from "@/lib/tx/send";

import { DAY, HOUR } from "../support/chain";
import { setUpStaking } from "./setup";

const { chain, factory, deploy, openPool, owner, manager, alice, bob } = await setUpStaking();
const { client } = chain;

async function sendAs(account, call) {
  const receipt = await send(await chain.viem.getWalletClient(account), call);
  return chain.mined(receipt.transactionHash);
}

describe("the staking actions", () => {
  it("create, fund, run and read a pool", async () => {
    const [nft, other, token] = [
      await deploy("DemoNFT"),
      await deploy("PlainNft"),
      await deploy("RewardsToken"),
    ];
    const terms = { rewardCurrency: token.address, rewardPerSecond: 5n };
    const { logs, timestamp: createdAt } = await sendAs(
      owner,
      staking.createPool({
        address: factory.address,
        name: "Keys",
        collections: [nft.address],
        ...terms,
      }),
    );
    const address = staking.getCreatedPoolAddress(factory.address, { logs });
    assert.throws(() => staking.getCreatedPoolAddress(nft.address, { logs }), /created no pool/);

    assert.equal(await staking.canSetPoolCollections(client, { address }), true);

    for (const call of [
      staking.mintDemoRewards({ address: token.address, to: owner, amount: 900n }),
      staking.fundPool({ address, currency: token.address, amount: 900n }),
      staking.setPoolManager({ address, account: manager, isManager: true }),
      staking.setPoolCollections({ address, collections: [nft.address] }),
      staking.addPoolCollection({ address, collection: other.address }),
      staking.removePoolCollection({ address, collection: nft.address }),
      staking.replacePoolCollection({ address, removed: other.address, added: nft.address }),
      staking.setPoolUnbondingPeriod({ address, period: HOUR }),
      staking.setPoolLockPeriod({ address, epochs: 3n }),
      staking.setPoolEpochLength({ address, length: 2n * DAY }),
      staking.mintDemoRewards({ address: token.address, to: address, amount: 50n }),
    ]) {
      await sendAs(owner, call);
    }
    const last = await sendAs(owner, staking.offerPoolOwnership({ address, to: alice }));

    assert.deepEqual(await staking.getPool(client, { address }), {
      ...terms,
      address,
      name: "Keys",
      owner,
      pendingOwner: alice,
      managers: [manager],
      collections: [nft.address],
      minStakingTime: DAY,
      lockPeriod: 3n,
      holdPeriod: 3n * DAY,
      unbondingPeriod: HOUR,
      epoch: { number: 1n, length: DAY, endsAt: createdAt + DAY, nextLength: 2n * DAY },
      totalStaked: 0n,
      isClosed: false,
      owed: 0n,
      unearned: 950n,
      uncounted: 50n,
      fundsRunOutAt: undefined,
      blockNumber: last.blockNumber,
      blockTime: last.timestamp,
    });

    await sendAs(alice, staking.acceptPoolOwnership({ address }));
    await sendAs(alice, staking.closePool({ address }));
    await sendAs(alice, staking.withdrawUnearnedRewards({ address, to: bob }));
    assert.equal(await token.read.balanceOf([bob]), 950n);
    assert.equal((await staking.getPool(client, { address })).pendingOwner, zeroAddress);
  });

  it("list a factory's pools, newest first", async () => {
    const [first, second] = [await openPool(), await openPool()];
    const page = (offset) =>
      staking.getPoolAddresses(client, { address: factory.address, offset, limit: 1 });
    assert.deepEqual(await page(0), { items: [second.pool.address], total: 3 });
    assert.deepEqual((await page(1)).items, [first.pool.address]);
    assert.deepEqual((await page(7)).items, []);
  });

  it("stake within the limits shown, and project the rewards that the pool then pays", async () => {
    const p = await openPool({ rewardPerSecond: 2n, funds: 600n, unbondingPeriod: HOUR });
    const [one, two, three] = await p.nft.give(alice, 3);
    const at = { address: p.pool.address, collection: p.nft.address };
    const limits = { maxHold: 0n, maxUnbonding: HOUR };
    await assert.rejects(
      sendAs(alice, staking.stakeNfts({ ...at, ids: [one], ...limits, maxUnbonding: 1n })),
      /UnbondingAboveLimit/,
    );
    const first = await sendAs(alice, staking.stakeNfts({ ...at, ids: [one, two], ...limits }));
    await chain.at(first.timestamp + 30n);
    await sendAs(alice, staking.stakeNftByTransfer({ ...at, id: three, from: alice, ...limits }));
    await p.unstake(bob, (await p.enter(bob)).ids);

    const nfts = await staking.findStakedNfts(client, {
      ...at,
      account: alice,
      collections: [at.collection],
    });
    const view = await staking.getStakerView(client, { ...at, account: alice, nfts });
    assert.deepEqual(
      groupIntoLots(view.positions).map(({ ids }) => ids),
      [[one, two], [three]],
    );

    // The funds run out between these two times.
    for (const [seconds, status] of [
      [60n, "paying"],
      [500n, "dry"],
    ]) {
      const time = first.timestamp + seconds;
      await chain.mineAt(time);
      assert.equal(staking.getClaimableAt(view, time), await p.pool.read.earned([alice]));
      assert.equal(staking.getPoolStatus(view.pool, time), status);
    }
  });
});
