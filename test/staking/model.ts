/**
 * What a pool should do, written the slow and plain way: a second at a time and an NFT at a time,
 * in money. It shares no arithmetic with the contract.
 */
export function createPoolModel({ start, rate, minTime, epochLength }) {
  const model = {
    time: start,
    /** Funds that can still be earned, and those that wait for an update. */
    pot: 0n,
    uncounted: 0n,
    closed: false,
    lock: 0n,
    unbonding: 0n,
    epoch: { number: 1n, length: epochLength, left: epochLength, next: epochLength },
    positions: new Set(),
    earned: new Map(),
    stakingTime: new Map(),
    /** How many seconds NFTs were staked and unpaid while the pool was open. */
    drySeconds: 0,

    staked: () => [...model.positions].filter(({ unstakedAt }) => !unstakedAt),

    runTo(time) {
      for (; model.time < time; model.time++) {
        const staked = model.staked();
        const pays = !model.closed && model.pot >= rate * BigInt(staked.length);
        if (!pays && !model.closed) model.drySeconds++;
        for (const position of staked) {
          add(model.stakingTime, position.owner, 1n);
          if (!pays) continue;
          model.pot -= rate;
          position.accrued += rate;
          add(model.earned, position.owner, rate);
        }
        const { epoch } = model;
        if (--epoch.left === 0n) {
          Object.assign(epoch, { number: epoch.number + 1n, length: epoch.next, left: epoch.next });
        }
      }
    },

    update() {
      model.pot += model.uncounted;
      model.uncounted = 0n;
    },

    stake(owner, nft, id) {
      const lock = model.lock * model.epoch.length;
      const unlockAt = model.time + (lock > minTime ? lock : minTime);
      const { unbonding } = model;
      model.positions.add({ owner, nft, id, unlockAt, unbonding, unstakedAt: 0n, accrued: 0n });
    },

    /** The first second at which the position's next step is allowed. */
    dueAt: ({ unlockAt, unstakedAt, unbonding }) =>
      model.closed ? 0n : unstakedAt ? unstakedAt + unbonding : unlockAt,

    unstake(position) {
      position.unstakedAt = model.time;
      if (position.unbonding === 0n || model.closed) model.positions.delete(position);
    },

    pay(owner) {
      const amount = model.earned.get(owner) ?? 0n;
      model.earned.set(owner, 0n);
      return amount;
    },
  };
  return model;
}

function add(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0n) + amount);
}
