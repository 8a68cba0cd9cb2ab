// Random use of the registry, against books kept apart from it. For a longer search:
//   INVARIANT_SEEDS=1-200 INVARIANT_STEPS=500 npm test test/access/invariants/random.test.ts
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { MODEL_NAMES } from "@/lib/trust";

import { windDown } from "./endings";
import { createSession } from "./session";
import { startWalk } from "./walk";
import { createWorld } from "./world";

const { INVARIANT_SEEDS, INVARIANT_STEPS, INVARIANT_ENDINGS_EVERY } = process.env;

function count(name, text) {
  assert.match(text, /^[1-9]\d*$/, `${name} takes whole numbers from 1`);
  return Number(text);
}

const [FIRST, LAST = FIRST] = (INVARIANT_SEEDS ?? "1-8")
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
  ...["credit in place of refused ETH", "two live connections", "a freed seat sold again"],
  ...["oneTime", "stream", "deposit"].map((model) => `several seats of ${model}`),
  ...["hand-over of all seats", "hand-over of some seats", "hand-over by a link"],
  ...["nights", "slots", "a season's price", "a freed unit sold again"],
  ...[
    "code",
    "trial",
    "renewal after a discount",
    "an event put off",
    "an event moved with notice",
  ],
  ...["a step", "a moved date", "a cancelled event", "the holder's cancelling", "unused units"].map(
    (cause) => `refund for ${cause}`,
  ),
  "escrow paid to the holder",
  ...["a preview", "a gas limit near its need", "an exact allowance", "a contract that signs"],
  ...["a token that lies", "a token that calls back"],
  ...["an order renews", "an order joins again", "credit toward a dearer plan"],
  ...["allowance", "permit", "authorization", "the signer", "the sender", "a third party"].map(
    (way) => `paid by ${way}`,
  ),
  ...[
    "join",
    "purchase",
    "renew",
    "leave",
    "remove",
    "act",
    "acceptHandOver",
    "withdrawCredit",
  ].map((fn) => `signed ${fn}`),
];

/** Why a call that would have gone through must be stopped, once it is overtaken or forged. */
const STOPS = [
  ...["the offer has changed", "the operator has not agreed", "the price is above the order's"],
  ...["the removal costs too much", "the call costs too much", "it is in another currency"],
  ...["is foreign", "has expired", "was used", "was cancelled"].map(
    (why) => `the signature ${why}`,
  ),
  ...["the payer has not signed", "the authorisation is another call's"],
  ...["the caller is not the receiver", "there are not that many seats", "the unit is taken"],
];

/** The only functions that can change the registry and are not walked. They are OpenZeppelin's. */
const ERC721_ONLY = ["approve", "setApprovalForAll", "safeTransferFrom"];

const world = await createWorld();
const tally = { moves: {}, notes: new Set(), refusals: [], stopped: new Set() };

async function walk(session, seed) {
  const step = await startWalk(session, seed, tally);
  for (let i = 1; i <= STEPS; i++) {
    await step();
    if (i % ENDINGS_EVERY === 0 || i === STEPS) await windDown(session);
  }
  for (const note of session.notes) tally.notes.add(note);
}

describe("random use of the registry, against independent books", () => {
  for (let seed = FIRST; seed <= LAST; seed++) {
    it(`keeps promises 1 to 8 and 10 (seed ${seed})`, async () => {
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

  const skip = (LAST - FIRST + 1) * STEPS < 2_400 && "the run is too short to reach everything";
  it("succeeds in every kind of call, and reaches every outcome", { skip }, () => {
    const neverMade = Object.keys(tally.moves).filter((name) => tally.moves[name] === 0);
    const neverCalled = world.registry.abi
      .filter(({ type, stateMutability }) => type === "function" && /payable/.test(stateMutability))
      .map(({ name }) => name)
      .filter((name) => !tally.notes.has(name) && !ERC721_ONLY.includes(name));
    const neverReached = RARE_OUTCOMES.filter((outcome) => !tally.notes.has(outcome));
    const neverStopped = STOPS.filter((reason) => !tally.stopped.has(reason));
    assert.deepEqual([...neverMade, ...neverCalled, ...neverReached, ...neverStopped], []);
  });
});
