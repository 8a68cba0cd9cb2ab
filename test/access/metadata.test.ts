import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { parseAccessJson, readDataUri } from "./readJson";
import {
  deposit,
  disputes,
  ETH,
  flatFee,
  oneTime,
  operated,
  percentFee,
  refused,
  setUpAccess,
  stages,
  stream,
} from "./setup";

const { contracts, registry, open, deployToken, rates, holder, alice, agent, taxman, broker } =
  await setUpAccess();
const termsOf = async ({ id }) => JSON.parse(await registry.read.terms(id, 1));
const WINDOWS = {
  reviewWindow: 259_200,
  disputeWindow: 1_209_600,
  arbiterFeeBps: 0,
  fallbackToMemberBps: 2_500,
};
const HOSTILE = [
  '","dueNow":"0',
  "\\",
  '\\"}',
  "</svg><script>alert(1)</script>",
  "\u0000\u0001\b\t\n\f\r\u001f\u007f",
  "日本語 🔑 \u2028",
];

describe("the JSON of terms", () => {
  it("has every field, with amounts as exact decimal strings and the fees that apply", async () => {
    const { address: usd } = await deployToken();
    const tax = await rates(
      percentFee(taxman, 1_000n, "additive"),
      flatFee(broker, 7n, "deductive", usd),
      flatFee(broker, 9n, "additive", ETH),
    );
    const terms = deposit({
      currency: usd,
      startAmount: 10n ** 30n + 1n,
      maxAdvance: 60n,
      disputes: disputes({ arbiter: agent }),
    });
    assert.deepEqual(await termsOf(await open(terms, { modules: [tax] })), {
      model: 4,
      modelAddress: contracts.DepositModel,
      currency: usd,
      dueNow: "1100000000000000000000000002002",
      name: "Member",
      price: "1000000000000000000000000000001",
      rate: "0",
      deposit: "2000",
      duration: 864_000,
      maxAdvance: 60,
      agent,
      fungible: true,
      continuousProofs: false,
      fees: [
        { recipient: taxman, additive: true, bps: 1_000 },
        { recipient: broker, additive: false, flat: "7" },
      ],
      details: { ...WINDOWS, rest: "0", dueTo: "member" },
    });
  });

  it("numbers each model and gives its own settings", async () => {
    for (const [terms, model, details] of [
      [oneTime(), 1, {}],
      [stream(), 2, {}],
      [
        stages({ amounts: [5n] }),
        3,
        {
          ...WINDOWS,
          fundingWindow: 432_000,
          stages: [{ name: "Stage 1", amount: "5", deliveryWindow: 864_000 }],
        },
      ],
      [deposit({ dueTo: "holder" }), 4, { ...WINDOWS, rest: "2000", dueTo: "holder" }],
      [operated(agent), 5, { commissionBps: 500, coverBps: 2_000, decisionWindow: 604_800 }],
    ]) {
      const json = await termsOf(await open(terms));
      assert.deepEqual([json.model, json.currency, json.details], [model, zeroAddress, details]);
    }
  });

  it("keeps hostile names of roles and stages as text", async () => {
    for (const name of HOSTILE) {
      const terms = stages({ stages: [{ name, amount: 5n, deliveryWindow: 3_600n }] });
      const json = await termsOf(await open(terms, { role: { name } }));
      assert.deepEqual([json.name, json.details.stages[0].name, json.dueNow], [name, name, "5"]);
    }
  });
});

describe("metadata", () => {
  it("is the holder's URI, and a change is announced as ERC-4906 asks", async () => {
    const { id } = await open(oneTime(), { uri: "ipfs://first" });
    assert.equal(await registry.read.getMetadataUri(id), "ipfs://first");
    await refused(registry.by(alice).setMetadataUri(id, "x"), "NotHolder");
    await refused(
      registry.by(holder).setMetadataUri(id, "x".repeat(8_193)),
      "UriTooLong",
      8_193n,
      8_192n,
    );

    const longest = "x".repeat(8_192);
    const receipt = await registry.by(holder).setMetadataUri(id, longest);
    assert.deepEqual(receipt.events("MetadataUpdate"), [{ _tokenId: id }]);
    assert.deepEqual(
      [await registry.read.getMetadataUri(id), await registry.read.tokenURI(id)],
      [longest, longest],
    );
  });

  it("is generated if there is no URI, with a picture that holds nobody's text", async () => {
    const { id } = await open(oneTime(), { role: { name: HOSTILE[3] } });
    const { name, image } = parseAccessJson(await registry.read.tokenURI(id));
    assert.equal(name, `Access #${id}`);
    assert.match(
      readDataUri(image, "image/svg+xml"),
      /^<svg [^<>]+>(<(rect|circle|path) [^<>]+\/>)+<\/svg>$/,
    );
  });

  it("describes the collection, and no access that does not exist", async () => {
    assert.equal(parseAccessJson(await registry.read.contractURI()).name, "Latchkey Access");
    for (const name of ["tokenURI", "getMetadataUri", "getAccess"])
      await refused(registry.read[name](999n), "ERC721NonexistentToken");
    assert.equal(await registry.read.isConnected(999n, alice), false);
  });
});
