import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { concat, encodeAbiParameters, getAddress, maxUint256, parseEther, toHex } from "viem";

import { readCard } from "./readCard";
import { ETH, setUpBacked } from "./setup";

const { chain, nft, usd, mint, grant, draw, pupil } = await setUpBacked();
const cardOf = async (id) => readCard(await nft.read.tokenURI([id]));
const word = (value) => toHex(value, { size: 32 });
const text = (value) => encodeAbiParameters([{ type: "string" }], [value]);
const [SYMBOL, DECIMALS] = ["0x95d89b41", "0x313ce567"];

/** The card for an amount of a currency that gives these raw answers. */
async function cardFor({ symbol, decimals, amount = 1500n, burnsGas = false }) {
  const token = await chain.viem.deployContract("Parrot");
  if (symbol) await token.write.teach([SYMBOL, symbol]);
  if (decimals) await token.write.teach([DECIMALS, decimals]);
  if (burnsGas) await token.write.setBurnsGas([true]);
  const backing = { unlockTime: 0, transferableAt: 0, accessorLimit: 0, amount, uri: "" };
  return readCard(await renderer.read.render([1n, { ...backing, currency: token.address }]));
}
const renderer = await chain.viem.deployContract("BackedRenderer");

describe("BackedNFT: metadata", () => {
  it("shows the amount and says locked, in words and in the art", async () => {
    const card = await cardOf(await mint({ amount: parseEther("1.5"), unlockTime: 2_000_000_000 }));
    assert.deepEqual(card.traits, {
      Amount: "1.5 ETH",
      Currency: "Native coin",
      Kind: "Locked",
      "Can be burnt from": 2_000_000_000,
    });
    assert.match(card.json.description, /^Holds 1\.5 ETH\. Locked\./);
    assert.ok(card.lines.includes("1.5 ETH") && card.lines.includes("Locked"));
  });

  it("follows draws, says shared, and shows the currency's address", async () => {
    const id = await mint({ currency: usd.address, amount: 50_000_100n, limit: 1 });
    await grant(id, pupil);
    await draw(id, 50n);
    const { traits, lines } = await cardOf(id);
    assert.deepEqual(traits, {
      Amount: "50.00005 USD",
      Currency: getAddress(usd.address),
      Kind: "Shared",
    });
    assert.ok(lines.includes(getAddress(usd.address)) && lines.includes("Shared"));
  });

  it("keeps a hostile symbol as text", async () => {
    for (const symbol of ['","name":"x\\', "</text><a>&]]>"]) {
      const { json, traits, lines } = await cardFor({ symbol: text(symbol), decimals: word(3) });
      assert.equal(json.name, "Backed NFT #1");
      assert.equal(traits.Amount, `1.5 ${symbol}`);
      assert.ok(lines.includes(`1.5 ${symbol}`));
    }
  });

  const odd = [
    ["no decimals at all", { symbol: text("A"), decimals: word(0) }, "1500 A"],
    ["24 decimals", { symbol: text("A"), decimals: word(24) }, "0.0000000000000000000015 A"],
    ["a bytes32 symbol", { symbol: toHex("MKR", { size: 32 }), decimals: word(2) }, "15 MKR"],
    ["control and non-ASCII bytes", { symbol: text("a\n\u202e"), decimals: word(2) }, "15 a????"],
    ["a long symbol", { symbol: text("W".repeat(200)), decimals: word(2) }, `15 ${"W".repeat(16)}`],
    ["absurd decimals", { symbol: text("A"), decimals: word(78) }, "1500 units of A"],
    ["missing functions", {}, "1500 units of tokens"],
    ["endless functions", { burnsGas: true }, "1500 units of tokens"],
    ["short answers", { symbol: "0x01", decimals: "0x01" }, "1500 units of tokens"],
    ["a false length", { symbol: concat([word(32), word(maxUint256)]) }, "1500 units of tokens"],
    ["the largest amount", { decimals: word(77), amount: 10n ** 77n + 10n ** 76n }, "1.1 tokens"],
  ];
  for (const [name, answers, expected] of odd) {
    it(`survives a currency with ${name}`, async () => {
      assert.equal((await cardFor(answers)).traits.Amount, expected);
    });
  }

  it("quotes the minter's URI, and links only https", async () => {
    const hostile = 'https://example.org/"},\\\n<b>';
    const { json } = await cardOf(await mint({ uri: `${hostile}é` }));
    assert.equal(json.external_url, `${hostile}%C3%A9`);

    const script = await cardOf(await mint({ currency: ETH, uri: "javascript:alert(1)" }));
    assert.equal(script.json.uri, "javascript:alert(1)");
    assert.equal(script.json.external_url, undefined);
  });
});
