import assert from "node:assert/strict";

/** Asserts that JSON says all that it said in the release. An object may have gained fields. */
export function assertKeeps(today, released, message: string) {
  assert.deepEqual({ [message]: trim(today, released) }, { [message]: released });
}

function trim(today, released) {
  if (!today || !released || typeof today !== "object") return today;
  if (Array.isArray(today)) return today.map((item, index) => trim(item, released[index]));
  const kept = Object.keys(released).filter((key) => key in today);
  return Object.fromEntries(kept.map((key) => [key, trim(today[key], released[key])]));
}
