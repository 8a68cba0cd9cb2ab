import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { walkPool } from "./walk";

describe("random use of a pool, against a model", () => {
  for (const [seed, token, closes] of [
    [1, "PlainToken", false],
    [2, null, false],
    [3, "PlainToken", true],
  ]) {
    it(`stays solvent, counts its positions and returns each NFT on time (seed ${seed})`, async () => {
      const { ranDry, stakersPaid } = await walkPool({ seed, steps: 100, token, closes });
      assert.deepEqual([ranDry, stakersPaid], [true, 3]);
    });
  }
});
