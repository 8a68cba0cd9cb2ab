// Random use of the registry, against books kept apart from it. For a longer search:
//   INVARIANT_SEEDS=1-200 INVARIANT_STEPS=500 npm test test/access/invariants/random.test.ts
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { MODEL_NAMES } from "@/lib/trust";

import { goSilent, PARTIES, settleOftenOrOnce, shutDown } from "./endings";
import { createSession } from "./session";
import { startWalk } from "./walk";
import { createWorld } from "./world";

const { INVARIANT_SEEDS, INVARIANT_STEPS, INVARIANT_ENDINGS_EVERY } = process.env;

function count(name, text) {
  assert.match(text, /^[1-9]\d*$/, `${name} takes whole numbers from 1`);
  return Number(text);
}

const [FIRST, LAST = FIRST] = (INVARIANT_SEEDS ?? "1-6")
  .split("-")
  .map((text) => count("INVARIANT_SEEDS", text));
const STEPS = count("INVARIANT_STEPS", INVARIANT_STEPS ?? "300");
const ENDINGS_EVERY = count("INVARIANT_ENDINGS_EVERY", INVARIANT_ENDINGS_EVERY ?? "150");
assert.ok(FIRST <= LAST, "INVARIANT_SEEDS is one seed, or a range such as 1-200");

const RARE_OUTCOMES = [
  ...MODEL_NAMES.map((model) => `${model} settle`),
  ...["cancelled", "declined", "expired", "completed", "refunded", "resolved"].map(
    (status) => `ended as ${status}`,
  ),
  ...["funded", "delivered", "unfunded"].map((phase) => `stages ${phase} ran out`),
  ...["stages fallback", "deposit fallback", "deposit review ran out", "operator deadline missed"],
  ...["additive percentage", "additive flat fee", "deductive percentage", "deductive flat fee"],
  ...["booking", "renewal under new terms", "earlier terms cut short"],
  "credit in place of refused ETH",
];

const world = await createWorld();
const tally = { moves: {}, notes: new Set(), refusals: [], ambushes: new Set() };

async function walk(session, seed) {
  const step = await startWalk(session, seed, tally);
  for (let i = 1; i <= STEPS; i++) {
    await step();
    if (i % ENDINGS_EVERY !== 0 && i !== STEPS) continue;
    for (const party of Object.keys(PARTIES)) await goSilent(session, party);
    await settleOftenOrOnce(session);
    await shutDown(session);
  }
  for (const note of session.notes) tally.notes.add(note);
}

describe("random use of the registry, against independent books", () => {
  for (let seed = FIRST; seed <= LAST; seed++) {
    it(`keeps promises 1 to 8 and its seat counts (seed ${seed})`, async () => {
      const session = createSession(world);
      try {
        await world.fork(() => walk(session, seed));
      } catch (cause) {
        const again = `INVARIANT_SEEDS=${seed} INVARIANT_STEPS=${STEPS}`;
        throw new Error([...session.steps, `Repeat with ${again}`].join("\n"), { cause });
      }
    });
  }

  it("succeeds in most calls, and is refused in some", (t) => {
    const [calls, refused] = [(LAST - FIRST + 1) * STEPS, tally.refusals.length];
    const succeeded = Object.values(tally.moves).reduce((total, times) => total + times, 0);
    t.diagnostic(`${succeeded} calls succeeded, and ${refused} were refused`);
    assert.ok(succeeded > 0.7 * calls && refused > 0, `${succeeded} of ${calls} succeeded`);
  });

  const skip = (LAST - FIRST + 1) * STEPS < 1_800 && "the run is too short to reach everything";
  it("succeeds in every kind of call, and reaches every outcome", { skip }, () => {
    const neverMade = Object.keys(tally.moves).filter((name) => tally.moves[name] === 0);
    const neverReached = RARE_OUTCOMES.filter((outcome) => !tally.notes.has(outcome));
    assert.deepEqual([...neverMade, ...neverReached], []);
    for (const reason of ["the offer has changed", "the operator has not agreed"]) {
      assert.ok(tally.ambushes.has(reason), `no payment was stopped because ${reason}`);
    }
  });
});
