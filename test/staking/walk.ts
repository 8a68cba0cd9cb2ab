// Random use of a pool, against a model.
import assert from "node:assert/strict";

import { reverts } from "../support/chain";
import { createDice } from "../support/dice";
import { createPoolModel } from "./model";
import { RATE, setUpStaking } from "./setup";

const MIN_TIME = 10n;
const EPOCH = 25n;

const { chain, deployCollection, openPool, owner, alice, bob, carol, stranger } =
  await setUpStaking();
const stakers = [alice, bob, carol];

/** A pool that is kept short of funds, its model, and the moves that a walk picks from. */
async function startWalk(seed, token) {
  const dice = createDice(seed);
  const p = await openPool({ token, funds: 0n, minStakingTime: MIN_TIME, epochLength: EPOCH });
  const second = await deployCollection("DemoNFT");
  await p.pool.write.addCollection([second.address]);
  const nfts = [];
  for (const account of stakers) {
    for (const nft of [p.nft, second]) {
      for (const id of await p.give(account, 2, nft)) nfts.push({ owner: account, nft, id });
    }
  }
  const start = p.createdAt;
  const model = createPoolModel({ start, rate: RATE, minTime: MIN_TIME, epochLength: EPOCH });
  model.runTo(await chain.now());

  const positionOf = ({ nft, id }) =>
    [...model.positions].find((x) => x.nft === nft && x.id === id);
  async function moveTo(time) {
    model.runTo(time > model.time ? time : model.time + 1n);
    await chain.at(model.time);
  }
  /** Takes a position's next step: refused for anyone else, and for its staker until it is due. */
  async function step(position) {
    const { owner: staker, nft, id, unstakedAt } = position;
    const act = unstakedAt ? p.claim : p.unstake;
    const other = dice.pick([owner, stranger, ...stakers].filter((account) => account !== staker));
    await reverts(act(other, [id], nft), "NotStaker");
    await moveTo(model.time + 1n);
    const due = model.dueAt(position);
    if (model.time < due) {
      if (model.time < due - 1n) await moveTo(due - 1n);
      await reverts(act(staker, [id], nft), unstakedAt ? "StillUnbonding" : "StillLocked");
      await moveTo(due);
    }
    const paid = await p.gain(staker, () => act(staker, [id], nft));
    model.update();
    assert.equal(paid, unstakedAt ? model.pay(staker) : 0n);
    if (unstakedAt) model.positions.delete(position);
    else model.unstake(position);
  }

  async function stake() {
    const free = nfts.filter((nft) => !positionOf(nft));
    if (free.length === 0) return leave();
    const { owner: account, nft, id } = dice.pick(free);
    if (dice.below(2)) await p.stake(account, [id], nft);
    else await nft.write.safeTransferFrom([account, p.pool.address, id], { account });
    model.update();
    model.stake(account, nft, id);
  }
  const leave = () => (model.positions.size ? step(dice.pick([...model.positions])) : stake());
  async function claimRewards() {
    const account = dice.pick(stakers);
    assert.equal(await p.gain(account, () => p.claimRewards(account)), model.pay(account));
    model.update();
  }
  async function fund() {
    const amount = dice.below(700n * RATE);
    model.uncounted += amount;
    if (p.token && dice.below(2)) return p.token.write.transfer([p.pool.address, amount]);
    await p.fund(amount);
    model.update();
  }
  const settings = {
    setLockPeriod: () => p.pool.write.setLockPeriod([(model.lock = dice.below(4))]),
    setUnbondingPeriod: () =>
      p.pool.write.setUnbondingPeriod([(model.unbonding = dice.pick([0n, 15n, 60n]))]),
    setEpochLength: () => p.pool.write.setEpochLength([(model.epoch.next = 1n + dice.below(50))]),
  };
  const moves = [
    stake,
    stake,
    stake,
    leave,
    leave,
    leave,
    claimRewards,
    fund,
    ...Object.values(settings),
  ];
  return { p, model, dice, nfts, moves, moveTo, step };
}

async function assertMatchesModel({ p, model }) {
  const { read, address } = p.pool;
  const owed = [...model.earned.values()].reduce((sum, amount) => sum + amount, 0n);
  const balance = await chain.balance(p.currency, address);
  assert.ok(balance >= owed, "the pool is solvent");
  assert.equal(balance, owed + model.pot + model.uncounted);
  assert.equal((await read.rewardFunds())[0], owed);
  assert.equal(await read.totalStaked(), BigInt(model.staked().length));
  assert.equal((await read.currentEpoch())[0], model.epoch.number);

  for (const account of stakers) {
    const count = model.staked().filter((position) => position.owner === account).length;
    assert.equal(await read.stakedCount([account]), BigInt(count));
    assert.equal(await read.earned([account]), model.earned.get(account) ?? 0n);
    assert.equal(await read.stakingTime([account]), model.stakingTime.get(account) ?? 0n);
  }
  for (const expected of model.positions) {
    const found = await p.position(expected.id, expected.nft);
    for (const key of ["owner", "unlockAt", "unstakedAt", "accrued"]) {
      assert.equal(found[key], expected[key], key);
    }
    assert.equal(found.unbondingPeriod, expected.unbonding);
  }
}

/** Ends with every NFT and reward returned. Gives how often each move was made, and what was reached. */
export async function walkPool({ seed, steps, token, closes }) {
  const walk = await startWalk(seed, token);
  const { p, model, dice } = walk;
  const made = {};
  for (let i = 0; i < steps; i++) {
    await walk.moveTo(model.time + 1n + dice.below(12));
    const move = dice.pick(walk.moves);
    await move();
    made[move.name] = (made[move.name] ?? 0) + 1;
    await assertMatchesModel(walk);
  }
  const reached = { ranDry: model.drySeconds > 0, stakersPaid: model.earned.size };

  if (closes) {
    await walk.moveTo(model.time + 1n);
    await p.pool.write.close();
    Object.assign(model, { closed: true, pot: 0n, uncounted: 0n });
    await walk.moveTo(model.time + 1n);
    await p.pool.write.withdrawUnearned([owner]);
  }
  while (model.positions.size) {
    await walk.moveTo(model.time + 1n);
    await walk.step([...model.positions][0]);
    await assertMatchesModel(walk);
  }
  for (const { owner: account, nft, id } of walk.nfts) {
    assert.equal(await nft.read.ownerOf([id]), account);
  }
  for (const account of stakers) {
    assert.equal(await p.gain(account, () => p.claimRewards(account)), model.pay(account));
  }
  return { made, ...reached };
}
