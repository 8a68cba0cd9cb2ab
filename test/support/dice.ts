import { createHash } from "node:crypto";

/** Repeatable random choices: the same seed gives the same sequence. */
export function createDice(seed) {
  let rolls = 0;
  /** A bigint from 0 up to, but not including, `limit`. */
  const below = (limit) =>
    BigInt(`0x${createHash("sha256").update(`${seed}:${rolls++}`).digest("hex")}`) % BigInt(limit);
  return { below, pick: (items) => items[Number(below(items.length))] };
}
