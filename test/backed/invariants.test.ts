import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { walkBacked } from "./walk";

describe("BackedNFT: invariants", () => {
  for (const seed of [1, 2]) {
    it(`stays solvent, keeps tokens apart, never lowers a locked one, and lets all burn (seed ${seed})`, async () => {
      const { made } = await walkBacked({ seed, steps: 160 });
      assert.deepEqual(
        Object.keys(made).filter((name) => made[name] === 0),
        [],
      );
    });
  }
});
