// Promise 13: an action is offered only if it would succeed, and each sum shown is the sum that arrives.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { maxUint256 } from "viem";

import { invite, retireRole, setRole } from "@/lib/access";
import { letsIn } from "@/lib/access/stored";
import { describeEnding, STATE_LABELS } from "@/lib/connections/words";
import { cancelEvent } from "@/lib/sales/events";

import {
  DAY,
  deposit,
  disputes,
  flatFee,
  HOUR,
  oneTime,
  operated,
  percentFee,
  stages,
  stream,
} from "../access/setup";
import { createDice } from "../support/dice";
import { PROTOCOL_WORDS } from "../support/words";
import { money, setUpStates } from "./setup";
import { triesOf } from "./tries";

const [WALKS, STEPS] = [Number(process.env.STATE_WALKS ?? 4), 7];

const w = await setUpStates();
const { chain, client, currency, send, holder, alice, agent, taxman, broker } = w;
await w.token.by(alice).approve(w.spender, maxUint256);
const PARTIES = { member: alice, holder, agent };
const rules = disputes({ arbiter: agent, arbiterFeeBps: 333n });

/** Each gives the roles, and Alice's order. */
const SALES = {
  "a stay": (price) => [[w.stay(oneTime({ price }))], w.nights(3n * price)],
  "a stay with a deposit": (price) => [
    [w.stay(deposit({ startAmount: price, disputes: rules }))],
    w.nights(3n * price),
  ],
  tickets: (price) => [[w.ticket(price)], { quantity: 3 }],
  "a subscription": (price, dice) => [[w.plan(price), w.plan(price + dice.pick([-500n, 9_000n]))]],
  "a project": (price) => [
    [{ terms: stages({ currency, amounts: [price, 777n, price], disputes: rules }) }],
  ],
  "a free pass by invitation": () => [
    [{ terms: oneTime({ currency, price: 0n }), invitationOnly: true }],
  ],
  "a stream": (price) => [[{ terms: stream({ currency, rate: price, minimum: 20n * price }) }]],
  "a rental": (price) => [
    [{ terms: deposit({ currency, startAmount: price, dueTo: "holder", disputes: rules }) }],
  ],
  "a managed booking": (price) => [[{ terms: operated(agent, { currency, price }) }]],
};

const FEES = [
  [percentFee(taxman, 500n, "deductive")],
  [percentFee(taxman, 1_000n, "additive"), percentFee(broker, 777n, "deductive")],
  [flatFee(broker, 150n, "deductive", currency), percentFee(taxman, 333n, "deductive")],
  undefined,
];

const done = new Set();

async function gainsOf(access, act) {
  await access.changes();
  await act();
  const { alice: wallet = 0n, aliceCredit = 0n, earnings = 0n } = await access.changes();
  return { member: wallet + aliceCredit, holder: earnings };
}

/** Sends all that is offered, each from the same moment, and returns it. */
async function tryAll(access, look, dice, trail) {
  const offered = [];
  for (const [party, account] of Object.entries(PARTIES)) {
    for (const deed of look.state.can[party]) {
      for (const one of await triesOf(w, access, look, party, deed, dice)) {
        const where = `${trail.join(", ")}, then ${deed} by the ${party}`;
        const moment = await chain.rpc("evm_snapshot");
        const gains = await gainsOf(access, () =>
          send(account, one.call).catch((error) => assert.fail(`${where}: ${error.message}`)),
        );
        await chain.rpc("evm_revert", moment);
        for (const side of ["member", "holder"]) {
          if (one.shown?.[side] !== undefined)
            assert.equal(one.shown[side], gains[side], `${where}: ${side}`);
          // A stream's sums move by the second, so its words name none.
          const gain =
            one.text && look.connection.terms.model !== "stream" && gains[side] - one.besides[side];
          if (gain) assert.ok(one.text.includes(money(gain)), `${where}: ${gain} in "${one.text}"`);
        }
        done.add(deed);
        if (!one.isLast) offered.push({ deed, account, call: one.call });
      }
    }
  }
  return offered;
}

/** Something that the holder does to the role. */
async function meddle(access, { connection, access: { roles } }, dice) {
  const [role] = roles;
  const { terms, options, isRetired } = role;
  if (isRetired) return "nothing";
  if (options?.date) {
    if (connection.state.start <= chain.now()) return "nothing";
    if (dice.below(2)) return access.postpone().then(() => "move");
    return send(holder, cancelEvent({ ...access.ref, roles: [1] })).then(() => "cancel");
  }
  if (dice.below(3) === 0n)
    return send(holder, retireRole({ ...access.ref, role: 1 })).then(() => "retire");
  if (terms.model !== "stream" && !options?.plan) return "nothing";
  const dearer = terms.model === "stream" ? { rate: terms.rate + 7n } : { price: terms.price + 7n };
  await send(holder, setRole({ ...access.ref, role: { ...role, terms: { ...terms, ...dearer } } }));
  return "reprice";
}

async function walk(name, seed) {
  const dice = createDice(`${name} ${seed}`);
  const [roles, order] = SALES[name](1_000n + dice.below(9_000), dice);
  const access = await w.open(roles, { fees: FEES[seed % FEES.length] });
  if (roles[0].invitationOnly)
    await send(holder, invite({ ...access.ref, role: 1, accounts: [alice] }));
  await access.join(alice, 1, order);
  const trail = [`seed ${seed}`];

  for (let step = 0; step < STEPS; step++) {
    const look = await access.look();
    const { state, connection, words, view } = look;
    const isIn = state.isLive && state.name !== "booked" && state.name !== "moved";
    assert.equal(isIn, await letsIn(client, { ...access.ref, account: alice }), trail.join(", "));
    if (connection.options) {
      const said = [
        STATE_LABELS[state.name][0],
        describeEnding(state, words),
        view.rules(connection.terms, money),
      ];
      assert.doesNotMatch(JSON.stringify(said), PROTOCOL_WORDS);
    }

    const offered = await tryAll(access, look, dice, trail);
    const lasting = offered.filter(
      ({ deed }) => !["leave", "remove", "giveUp", "stopOrder"].includes(deed),
    );
    const choices = dice.below(8) === 0n ? offered : lasting;
    if (choices.length > 0 && dice.below(4) > 0n) {
      const { deed, account, call } = dice.pick(choices);
      await send(account, call);
      trail.push(deed);
    }
    if (dice.below(5) === 0n) trail.push(await meddle(access, await access.look(), dice));
    // Many waits end around the next date that the page names. Few let a deadline pass.
    const { next } = (await access.look()).state;
    const ahead = next && next.at > chain.now() ? next.at - chain.now() : 12n * DAY;
    const short = Array(next?.what === "deadline" ? 9 : 3).fill(HOUR);
    const wait = dice.pick([...short, ahead - 1n, ahead, ahead + HOUR]);
    await w.skip(wait);
    trail.push(`${wait} s`);
  }

  // Where nobody has a decision left to make, all that is called held arrives.
  const { state, connection } = await access.look();
  if (!["oneTime", "stream"].includes(connection.terms.model)) return;
  await w.skip(400n * DAY);
  const { ready, held } = state.sums;
  const all = { member: ready.member + held.member, holder: ready.holder + held.holder };
  assert.deepEqual(await gainsOf(access, () => access.settle(alice)), all, trail.join(", "));
}

describe("what is shown is what happens", () => {
  for (const name of Object.keys(SALES)) {
    it(`for ${name}`, async () => {
      for (let seed = 0; seed < WALKS; seed++) await walk(name, seed);
    });
  }

  it("for every action that a page can offer", () => {
    const all = `accept approve carryOutOrder changeRole claimForHolder claimForMember deliver dispute fund giveUp
      leave offer refund release remove renew rule setOrder settle stopOrder topUp`;
    assert.deepEqual([...done].sort(), all.split(/\s+/));
  });
});
