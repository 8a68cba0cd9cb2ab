// Twin accesses get the same calls. One twin can take the paths in core/Shortcuts.sol. The other
// can't: it has an empty block list, which sends top-ups and renewals to Engine and changes nothing
// else, and it is settled through `act`, which has no shortcut.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { maxUint128, parseEventLogs, zeroHash } from "viem";

import { createDice } from "../../support/dice";
import { DAY, ETH, HOUR, oneTime, setUpAccess, stream } from "../setup";

const w = await setUpAccess();
const { chain, registry, alice, bob, carol, holder } = w;
const members = [alice, bob, carol];
const token = await w.deployToken();
const emptyList = await w.addressList(false, []);

const AWKWARD = { rate: 1_000_003n, period: 7n * HOUR + 1n, minimum: 500_000n };

async function openTwins(terms, options = {}) {
  const short = await w.open(terms, options);
  const general = await w.open(terms, { ...options, modules: [emptyList] });
  const settleOneByOne = async (...accounts) => {
    const logs = [];
    for (const account of accounts) {
      const { status, held } = await general.connection(account);
      if (status !== "open" && held === 0n) continue;
      logs.push(...(await general.act(chain.accounts[0], account, "settle")).logs);
    }
    return { logs };
  };

  /** The call's events or error, what it cost, and all that can be read of the access after it. */
  async function observe(access, call) {
    const holdings = () => chain.balance(terms.currency, registry.address);
    const before = await holdings();
    const {
      logs = [],
      errorName,
      args,
    } = await call(access).catch((error) => {
      if (!error.errorName) throw error;
      return error;
    });
    const events = parseEventLogs({ abi: registry.abi, logs }).map((event) => [
      event.eventName,
      { ...event.args, accessId: event.args.accessId === access.id },
    ]);
    const state = [await access.info(), await access.earnings(), (await holdings()) - before];
    for (const member of members) {
      state.push(await access.connection(member), await access.isConnected(member));
    }
    const details = args?.map((arg, i) => (i === 0 && arg === access.id ? "this access" : arg));
    return { errorName, details, events, state };
  }

  /** Makes the call on both twins, and asserts the same result. Gives its error's name, or "ok". */
  return async function both(call) {
    const found = await observe(short, call);
    assert.deepEqual(found, await observe({ ...general, settle: settleOneByOne }, call));
    return found.errorName ?? "ok";
  };
}

async function joinedTwins(terms, options) {
  const both = await openTwins(terms, options);
  const expect = async (result, call) => assert.equal(await both(call), result);
  for (const member of [alice, bob]) await expect("ok", (a) => a.join(member));
  await chain.skip(HOUR);
  return expect;
}

describe("the shortcuts give the same state and events as the engine", () => {
  it("in topping up and settling a stream, and in each way that it can fail", async () => {
    const expect = await joinedTwins(stream({ ...AWKWARD, currency: token.address }));
    await expect("ok", (a) => a.topUp(carol, alice, 1n));
    await expect("ok", (a) => a.settle(bob, carol, alice, alice));
    await expect("BelowMinimum", (a) => a.topUp(alice, alice, 0n));
    await expect("TermsChanged", (a) => a.topUp(alice, alice, 1n, { termsHash: zeroHash }));
    await expect("NoConnection", (a) => a.topUp(alice, carol, 1n));
    await expect("SafeCastOverflowedUintDowncast", (a) => a.topUp(alice, alice, maxUint128));
    await expect("ok", (a) => a.topUp(alice, alice, maxUint128 / 2n));
    await chain.skip(DAY);
    await expect("ConnectionLapsed", (a) => a.topUp(bob, bob, 1n));
    await expect("ok", (a) => a.settle(alice, bob));
  });

  it("in renewing a one-time payment, and in each way that it can fail", async () => {
    const expect = await joinedTwins(oneTime({ maxAdvance: DAY }));
    await expect("ok", (a) => a.renew(alice));
    await expect("WrongPayment", (a) => a.renew(alice, { amount: 2_999n }));
    await expect("WrongValue", (a) => a.renew(alice, { fees: 1n }));
    await expect("ActionNotSupported", (a) => a.topUp(alice, alice, 3_000n));
    await expect("ok", (a) => a.join(carol, { startTime: chain.now() + DAY }));
    await expect("ok", (a) => a.renew(carol));
    await expect("ok", (a) => a.settle(...members));
    await expect("ok", (a) => a.setRole({ terms: oneTime({ duration: 0n }) }));
    await expect("ok", (a) => a.leave(bob));
    await expect("ok", (a) => a.join(bob));
    await expect("ActionNotSupported", (a) => a.renew(bob));
  });

  it("after the terms, the fungible flag or the role have changed", async () => {
    const expect = await joinedTwins(stream(AWKWARD));
    await expect("ok", (a) => a.setSettings({ fungibleConnections: false }));
    await expect("TermsChanged", (a) => a.topUp(alice, alice, 5n));
    await expect("ok", (a) => a.renew(alice));
    await expect("ok", (a) => a.topUp(alice, alice, 5n));
    await expect("ok", (a) => a.settle(alice, bob));
    await expect("ok", (a) => a.setSettings({}));
    const termsHash = (await registry.read.getOffer(await registry.read.accessCount(), 1))
      .termsHash;
    await expect("ok", (a) => registry.by(holder).retireRole(a.id, 1));
    await expect("TermsChanged", (a) => a.topUp(bob, bob, 5n, { termsHash }));
  });

  it("in settling a stream whose proofs are continuous", async () => {
    const pass = await w.deployToken();
    const list = [{ kind: "erc20Balance", target: pass.address, id: 0n, minimum: 1n }];
    const role = { proofs: { list, required: 0, continuous: true } };
    const expect = await joinedTwins(stream(AWKWARD), { role });
    await pass.by(alice).transfer(bob, await pass.read.balanceOf(alice));
    await expect("ok", (a) => a.settle(alice, bob));
  });

  for (const seed of [1, 2]) {
    it(`over a random sequence (seed ${seed})`, async () => {
      const { below, pick } = createDice(seed);
      const currency = seed === 1 ? ETH : token.address;
      const draw = () => stream({ currency, rate: 1n + below(10n ** 9n), period: 1n + below(DAY) });
      const rate = 1n + below(10n ** 6n);
      const both = await openTwins(stream({ currency, rate, period: DAY - 1n, minimum: rate }));
      const topUp = (who, amount) => (a) => a.topUp(carol, who, amount);
      const settle = (who) => (a) => a.settle(who, ...members);
      const rare = [
        (who) => (a) => a.leave(who),
        (who) => (a) => a.act(who, who, "giveUp"),
        (who) => (a) => a.act(holder, who, "giveUp"),
        (who) => (a) => a.renew(who),
        (_, __, terms) => (a) => a.setRole({ terms: { ...terms, minimum: terms.rate } }),
      ];

      let successes = 0;
      for (let i = 0; i < 40; i++) {
        await chain.skip(pick([0n, 1n, below(4n * HOUR)]));
        const who = pick(members);
        const call = pick([topUp, topUp, settle, settle, pick(rare)])(who, below(rate), draw());
        const result = await both(call);
        if (result === "ok") successes++;
        else await both((a) => (result === "TermsChanged" ? a.renew(who) : a.join(who)));
      }
      assert.ok(successes > 20, `only ${successes} calls succeeded`);
    });
  }
});
