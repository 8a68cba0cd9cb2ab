// One round of `npm run walk`, in a process of its own. It prints how often each kind of call succeeded.
import { shutDown, windDown } from "../access/invariants/endings";
import { createSession } from "../access/invariants/session";
import { startWalk } from "../access/invariants/walk";
import { createWorld } from "../access/invariants/world";
import { walkBacked } from "../backed/walk";
import { walkPool } from "../staking/walk";

/** A walk starts from new accesses, a new pool or a new collection, and ends with all money out. */
const STEPS = { registry: 500, other: 250 };
const PACE = { auditEvery: 200, challengeEvery: 25, varyEvery: 40 };
/** The other walks have only the last of the endings, in which everyone takes their money out. */
const ALL_ENDINGS_EVERY = 20;
/** Of the calls, for pools and for backed NFTs each. */
const SHARE_OF_OTHERS = 0.05;

const [round, calls] = process.argv.slice(2).map(Number);
const succeeded = {};
function count(subject, made) {
  for (const [name, times] of Object.entries(made)) {
    succeeded[`${subject}: ${name}`] = (succeeded[`${subject}: ${name}`] ?? 0) + times;
  }
}

/** Splits `total` calls into walks of at most `most`, each with a seed of its own. */
function* walksOf(total, most) {
  for (let done = 0; done < total; done += most)
    yield { seed: `${round}.${done}`, steps: Math.min(most, total - done) };
}

const ofOthers = Math.floor(calls * SHARE_OF_OTHERS);
let pools = round;
for (const walk of walksOf(ofOthers, STEPS.other)) {
  const kind = { token: ++pools % 2 ? "PlainToken" : null, closes: pools % 3 === 0 };
  count("pool", (await walkPool({ ...walk, ...kind })).made);
  count("backed", (await walkBacked(walk)).made);
}

let walks = 0;
const world = await createWorld();
const tally = { moves: {}, refusals: [], stopped: new Set() };
for (const { seed, steps } of walksOf(calls - 2 * ofOthers, STEPS.registry)) {
  const session = createSession(world);
  try {
    await world.fork(async () => {
      const step = await startWalk(session, seed, tally, { ...PACE, leaps: walks % 2 === 1 });
      for (let i = 0; i < steps; i++) await step();
      await (walks++ % ALL_ENDINGS_EVERY === 0 ? windDown : shutDown)(session);
    });
  } catch (cause) {
    throw new Error(session.steps.join("\n"), { cause });
  }
}
count("registry", tally.moves);
console.log(JSON.stringify(succeeded));
