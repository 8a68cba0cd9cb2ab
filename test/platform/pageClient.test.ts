import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";

import { createPublicClient, custom } from "viem";

import { createPageClient } from "@/lib/chain/pageClient";

const answers = { eth_blockNumber: "0x2a", eth_estimateGas: "0x5208" };
const transport = custom({ request: async ({ method }) => answers[method] });

describe("the browser's chain client", () => {
  const client = createPageClient({ transport });

  it("has every public action that the app's code calls", () => {
    const actions = new Set(Object.keys(createPublicClient({ transport })));
    const missing = globSync("{components,hooks,lib}/**/*.{ts,tsx}")
      .filter((file) => !file.startsWith("lib/server/") && file !== "lib/tx/send.ts")
      .flatMap((file) =>
        [...readFileSync(file, "utf8").matchAll(/[cC]lient(?:\(\))?\s*\.(\w+)/g)]
          .filter(([, name]) => actions.has(name) && !(name in client))
          .map(([, name]) => `${name} in ${file}`),
      );
    assert.deepEqual(missing, [], "add these to lib/chain/pageClient.ts");
  });

  it("runs those that it holds and those that it loads on demand", async () => {
    assert.equal(await client.getBlockNumber(), 42n);
    assert.equal(await client.estimateGas({ to: `0x${"11".repeat(20)}`, prepare: false }), 21_000n);
  });
});
