import assert from "node:assert/strict";

import { HOUR, reverts } from "../support/chain";
import { createDice } from "../support/dice";
import { ETH, setUpBacked } from "./setup";

const sum = (tokens) => tokens.reduce((total, { amount }) => total + amount, 0n);

/** Random actions, allowed and not, checked against a plain model of who may do what. Gives how often each succeeded. */
export async function walkBacked({ seed, steps }) {
  const { below, pick } = createDice(seed);
  const world = await setUpBacked();
  const { chain, nft, mint, grant, draw } = world;
  const people = [world.sponsor, world.buyer, world.pupil];
  const sink = world.school;
  const tether = await world.deployToken("TetherLikeToken");
  const wide = await world.deployToken("PlainToken", ["WIDE", 24]);
  const currencies = [ETH, tether.address, wide.address];
  const start = await Promise.all(currencies.map((currency) => chain.balance(currency, sink)));
  const paidOut = new Map(currencies.map((currency) => [currency, 0n]));
  const tokens = [];

  let now = await chain.now();

  const live = () => tokens.filter(({ owner }) => owner);
  const actor = (token) => (below(5) === 0n ? pick(people) : token.owner);
  function pay(token, amount) {
    token.amount -= amount;
    paidOut.set(token.currency, paidOut.get(token.currency) + amount);
  }

  const actions = {
    async mint() {
      const [to, currency, amount] = [pick(people), pick(currencies), below(10_000)];
      const limit = pick([0, 2, 2]);
      const id = await mint({ to, currency, amount, limit });
      tokens.push({
        id,
        owner: to,
        currency,
        amount,
        limit,
        grants: new Map(),
        hold: 0n,
        seen: 0n,
      });
      return true;
    },
    async topUp(token) {
      const amount = 1n + below(1000);
      const value = token.currency === ETH ? amount : 0n;
      await nft.write.topUp([token.id, amount, ETH], { account: pick(people), value });
      token.amount += amount;
      return true;
    },
    async grant(token) {
      const [account, accessor, allowance] = [actor(token), pick(people), 1n + below(5000)];
      const call = grant(token.id, accessor, { allowance }, account);
      if (account !== token.owner) return reverts(call, "NotBackedOwner");
      if (token.limit === 0) return reverts(call, "TokenIsLocked");
      const earlier = token.grants.get(accessor);
      if (!earlier && token.grants.size === token.limit) return reverts(call, "TooManyAccessors");
      await call;
      token.grants.set(accessor, { allowance, spent: earlier?.spent ?? 0n });
      return true;
    },
    async draw(token) {
      const account = pick([...token.grants.keys(), ...token.grants.keys(), pick(people)]);
      const [amount, permit] = [1n + below(2000), token.grants.get(account)];
      const call = draw(token.id, amount, { account });
      if (!permit) return reverts(call, "NotAnAccessor");
      if (permit.spent + amount > permit.allowance) return reverts(call, "DrawExceedsAllowance");
      if (amount > token.amount) return reverts(call, "DrawExceedsBacking");
      await call;
      permit.spent += amount;
      token.hold = now + HOUR;
      pay(token, amount);
      return true;
    },
    async transfer(token) {
      const to = pick(people);
      const call = nft.write.transferFrom([token.owner, to, token.id], { account: token.owner });
      if (now < token.hold) return reverts(call, "TransferOnHold");
      await call;
      Object.assign(token, { owner: to, grants: new Map() });
      return true;
    },
    async burn(token, account = actor(token)) {
      const call = nft.write.burnTo([token.id, sink], { account });
      if (account !== token.owner) return reverts(call, "NotBackedOwner");
      await call;
      pay(token, token.amount);
      token.owner = undefined;
      return true;
    },
  };

  async function check(touched) {
    const amount = await nft.read.stakedAmount([touched.id]);
    assert.equal(amount, touched.amount);
    if (touched.limit === 0 && touched.owner)
      assert.ok(amount >= touched.seen, "a locked token fell");
    touched.seen = amount;

    const { currency } = touched;
    const same = live().filter((token) => token.currency === currency);
    assert.equal(await chain.balance(currency, nft.address), sum(same));
    assert.equal(await nft.read.totalBacking([currency]), sum(same));
    for (const person of people) {
      const owned = sum(same.filter(({ owner }) => owner === person));
      assert.equal(await nft.read.backingOf([person, currency]), owned);
    }
  }

  const made = Object.fromEntries(Object.keys(actions).map((name) => [name, 0]));
  const weighted = "mint topUp grant grant grant draw draw draw draw transfer burn".split(" ");
  for (let step = 0; step < steps; step++) {
    const name = live().length < 3 ? "mint" : pick(weighted);
    const token = name === "mint" ? undefined : pick(live());
    await chain.at((now += 10n + below(600)));
    if (await actions[name](token)) made[name]++;
    await check(token ?? tokens.at(-1));
  }

  for (const token of live()) {
    await actions.burn(token, token.owner);
    await check(token);
  }
  for (const [index, currency] of currencies.entries()) {
    assert.equal(await chain.balance(currency, sink), start[index] + paidOut.get(currency));
  }
  return { made };
}
