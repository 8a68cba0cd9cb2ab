import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { SearchWidth } from "@/worker/searchWidth";

/** Makes this many searches of a provider with this limit, and gives the width of each. */
function search(width: SearchWidth, limit: number, count: number) {
  return Array.from({ length: count }, () => {
    const blocks = width.next;
    if (blocks <= limit) width.wasServed(blocks);
    else width.wasRefused(blocks);
    return blocks;
  });
}

describe("the width of a search of logs", () => {
  it("settles on any limit, and then seldom passes it", () => {
    for (const limit of [1, 2, 5, 10, 50, 499, 1_000, 1_999, 2_000]) {
      const width = new SearchWidth();
      search(width, limit, 50);
      const others = search(width, limit, 1_000).filter((blocks) => blocks !== limit);
      assert.ok(others.length < 10, `${limit}: ${others}`);
    }
  });

  it("follows a limit down and up, and recovers from an outage", () => {
    const width = new SearchWidth();
    for (const limit of [2_000, 10, 0, 10, 500, 0, 2_000]) {
      search(width, limit, 400);
      if (limit > 0) assert.ok(search(width, limit, 2).includes(limit), `${limit}`);
    }
  });
});
