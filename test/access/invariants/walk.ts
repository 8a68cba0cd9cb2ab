import { MODEL_NAMES } from "@/lib/trust";

import { DAY, HOUR } from "../../support/chain";
import { createDice } from "../../support/dice";
import { ambushesFor } from "./ambushes";
import { createDraws } from "./draws";
import { createMoves } from "./moves";
import { SALES } from "./optionDraws";
import { canBeSigned, forgeriesOf, signed } from "./signing";
import { createVariations } from "./variations";

const PROPOSALS = 12;
/** The share of steps that go ahead whatever the books say of them, in percent. */
const UNCHECKED = 25;
/** The share of calls that one account signs and another sends, in percent. */
const SIGNED = 25;

/** An access for each model and kind of sale, with fees and a bond to begin with. */
async function prepare(session, draws) {
  const { world, calls } = session;
  const send = (call) => session.send(call, { isAudited: false });
  for (const rates of world.rates) await send(calls.setFees({ rates, fees: draws.fees() }));
  for (const from of world.holders) await send(calls.mintNft({ from }));
  for (const currency of world.currencies) {
    await send(calls.depositBond({ from: world.operator, currency, amount: 10n ** 18n }));
  }
  for (const kind of [...MODEL_NAMES, ...SALES]) {
    await send(calls.mint({ from: draws.pick(world.holders), ...draws.access(kind) }));
  }
  await session.readNewOffers();
}

/**
 * Gives a function that takes one random step. It adds to `tally` what succeeded, and why a call was
 * refused. A long walk compares the money with the books only at one step in `auditEvery`, and tries
 * to overtake the call or forge its signatures only at one in `challengeEvery`. One call in `varyEvery`
 * is also made in other circumstances. A walk that `leaps` spans years, and so reaches late orders and
 * plans that count days, but sees fewer events out.
 */
export async function startWalk(
  session,
  seed,
  tally,
  { auditEvery = 1, challengeEvery = 1, varyEvery = 3, leaps = false } = {},
) {
  const { world } = session;
  const draws = createDraws(world, createDice(seed));
  const { below, pick, chance } = draws;
  const moves = createMoves(session, draws);
  const lots = moves.flatMap((move) => Array(move[1]).fill(move));
  for (const [name] of moves) tally.moves[name] ??= 0;
  const vary = createVariations(session, createDice(`${seed} variations`));
  const made = {};
  let steps = 0;
  await prepare(session, draws);

  /** Mostly a little later. Sometimes the very second of a deadline, or the one before. */
  function timeFor({ turningPoints = [], waitsFor = 0n }) {
    const now = world.now();
    if (waitsFor > now && waitsFor < now + 6n * HOUR) return waitsFor - BigInt(chance(10));
    if (leaps && waitsFor > now && waitsFor < now + 9n * DAY && chance(30))
      return waitsFor + pick([0n, below(3n * DAY), 3n * DAY - below(2)]);
    if (leaps && chance(2)) return now + below(pick([DAY, 4n * DAY, 4n * DAY, 1_500n * DAY]));
    const ahead = turningPoints.filter((time) => time > now && time < now + 6n * HOUR);
    if (ahead.length > 0 && chance(8)) return pick(ahead) - below(2);
    return now + pick([0n, 1n, below(120), below(120)]);
  }

  function choose() {
    const isChecked = !chance(UNCHECKED);
    for (;;) {
      const [name, , propose] = pick(lots);
      // A move that this walk has made often gives way, so that the rare ones get their turn.
      if (below(3 + (made[name] ?? 0)) > 2n && chance(70)) continue;
      for (let i = 0; i < PROPOSALS; i++) {
        const call = propose();
        if (!call) continue;
        const time = timeFor(call);
        if (!isChecked || !session.predict(call, time).reason) return { name, call, time };
      }
    }
  }

  /** Makes these calls in turn, on a fork, and keeps why the last one was refused. */
  const tryOut = (title, list) =>
    session.fork(title, async () => {
      let reason;
      for (const call of list) reason = await session.attempt(call, { isAudited: false });
      if (reason) tally.stopped.add(reason);
      else await session.audit(list);
    });

  async function challenge(call) {
    for (const group of ambushesFor(session, draws, call)) {
      await tryOut("another call gets in first", [pick(group), call]);
    }
    for (const list of call.consents ? forgeriesOf(session, draws, call) : []) {
      await tryOut("a signature is misused", list);
    }
  }

  return async function step() {
    const { name, call: plain, time } = choose();
    world.setTime(time);
    const call = canBeSigned(plain) && chance(SIGNED) ? signed(session, draws, plain) : plain;
    if (++steps % challengeEvery === 0 && !session.predict(call).reason) await challenge(call);
    if (steps % varyEvery === 0 && !session.predict(call).reason) await vary(call);
    const reason = await session.attempt(call, { isAudited: auditEvery === 1 });
    if (auditEvery > 1)
      await (steps % auditEvery === 0 ? session.audit() : session.readNewOffers([call]));
    if (reason) return void tally.refusals.push(reason);
    made[name] = (made[name] ?? 0) + 1;
    tally.moves[name]++;
  };
}
