import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { readAddresses } from "@/lib/addresses/readAddresses";

const [A, B] = ["1", "2"].map((digit) => `0x${digit.repeat(40)}`);
const resolveName = async (name) => ({ "harbour.eth": A, "quay.eth": B })[name.toLowerCase()];

describe("ENS names in a list", () => {
  for (const text of [
    "harbour.eth\nQuay.eth",
    "harbour.eth, quay.eth",
    `wallet\nharbour.eth\n${B}`,
  ]) {
    it(`are read as their addresses in ${JSON.stringify(text)}`, async () => {
      const { addresses, refused, warnings } = await readAddresses(text, { resolveName });
      assert.deepEqual([addresses, refused], [[A, B], []]);
      assert.match(warnings.join(), /looked up in ENS/);
    });
  }

  it("are left out, with the cause, when they lead nowhere or to an earlier row", async () => {
    const { addresses, refused } = await readAddresses(`${A}\nnobody.eth\nharbour.eth`, {
      resolveName,
    });
    assert.deepEqual(addresses, [A]);
    assert.deepEqual(
      refused.map(({ row, reason }) => [row, reason]),
      [
        [2, "That name has no address for this network."],
        [3, "A duplicate of row 1."],
      ],
    );
  });

  it("are never called missing because ENS is down, and are counted before any is asked for", async () => {
    const down = { resolveName: () => Promise.reject(new Error("HTTP 502")) };
    await assert.rejects(readAddresses(`${A}\nharbour.eth`, down), /ENS did not answer/);
    const many = Array.from({ length: 501 }, (_, i) => `name${i}.eth`).join("\n");
    await assert.rejects(readAddresses(many, down), /limit of 500 ENS names/);
  });
});
