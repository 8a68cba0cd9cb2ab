import { DAY, deposit, oneTime, operated, stages, stream } from "../access/setup";

/**
 * `cost` is paid on joining, `atOnce` of it reaches the holder, and the connection `lasts` if nobody
 * acts. `silence` is who has what in the end. After two days a leaver is sent `onLeaving`, and a
 * removed member is owed `onRemoval`.
 */
export const modelsWith = (agent) => [
  {
    name: "one-time",
    terms: oneTime,
    cost: 3_000n,
    atOnce: 3_000n,
    lasts: 30n * DAY,
    ending: "expired",
    silence: { member: 0n, holder: 3_000n },
    onLeaving: 0n,
    onRemoval: 2_800n,
  },
  {
    name: "stream",
    terms: stream,
    cost: 7_000n,
    atOnce: 0n,
    lasts: 7n * DAY,
    ending: "expired",
    silence: { member: 0n, holder: 7_000n },
    onLeaving: 5_000n,
    onRemoval: 5_000n,
  },
  {
    name: "stages",
    terms: stages,
    cost: 2_000n,
    atOnce: 0n,
    lasts: 10n * DAY,
    ending: "refunded",
    silence: { member: 2_000n, holder: 0n },
    onLeaving: 0n,
    onRemoval: 2_000n,
  },
  {
    name: "start + deposit",
    terms: deposit,
    cost: 7_000n,
    atOnce: 5_000n,
    lasts: 10n * DAY,
    ending: "expired",
    silence: { member: 2_000n, holder: 5_000n },
    onLeaving: 0n,
    onRemoval: 6_000n,
  },
  {
    name: "operator",
    terms: (changes) => operated(agent, changes),
    cost: 4_000n,
    atOnce: 0n,
    lasts: 10n * DAY,
    ending: "expired",
    silence: { member: 4_000n, holder: 800n },
    onLeaving: 0n,
    onRemoval: 4_000n,
  },
];
