// Lists as other tools write them.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { base, mainnet } from "viem/chains";

import { readAddresses } from "@/lib/addresses/readAddresses";

import { A, B, C, fixture, givesAllThree, unreadable } from "./setup";

const [TOKEN, MANAGER, OTHER] = ["1", "2", "5"].map((digit) => `0x${digit.repeat(40)}`);
const HASH = `0x${"ab".repeat(32)}`;
const each = (entry) => [A, B, C].map(entry);
const table = (header, row) => [header, ...each(row)].join("\n");
const rowsOf = ({ refused }) => refused.map(({ row }) => row);

describe("the column of people", () => {
  const forms = {
    "Safe's airdrop": fixture("airdrop.csv"),
    "Safe's airdrop, without its header": each((one) => `erc20,${TOKEN},${one},5,`).join("\n"),
    "a separator after each row": table("token,to", (one) => `${TOKEN},${one},`),
    "Etherscan's holders": table(
      '"HolderAddress","Balance","PendingBalanceUpdate"',
      (one) => `"${one}","1,200.5","No"`,
    ),
    "Etherscan's transfers out": table(
      "Transaction Hash,From,To,TokenValue,ContractAddress",
      (one) => `${HASH},${MANAGER},${one},1,${TOKEN}`,
    ),
    "Etherscan's transfers in": table("From,To", (one) => `${one},${MANAGER}`),
    "Snapshot's votes": table("address,choice,voting_power", (one) => `${one},1,1e+21`),
    "Dune's query": table("contract_address,token_owner", (one) => `${TOKEN},${one}`),
    "Dune's bytes": table("holder,n", (one) => `\\x${one.slice(2)},1`),
    "Luma's guests": table(
      "api_id,name,email,eth_address,solana_address",
      (one) => `gst-1,Guest,guest@example.org,${one},`,
    ),
    "titles in another language": table("Контракт;Кошелёк", (one) => `${TOKEN};${one}`),
    "a referrer's wallet first": table(
      "Referrer wallet,Address",
      (one, i) => `${[TOKEN, MANAGER, OTHER][i]},${one}`,
    ),
    "facts above the header": `Event,Opening\nCity,Porto\n${table("name,wallet", (one) => `x,${one}`)}`,
    "undoubled quotation marks": fixture("undoubled-quotes.csv"),
    "an inch mark": table("size,holder,manager", (one) => `"12"",${one},"${MANAGER}"`),
  };
  for (const [name, input] of Object.entries(forms)) it(name, () => givesAllThree(input));

  it("is found in a single row, and when one person gets several tokens", async () => {
    for (const tokens of [[TOKEN], [TOKEN, OTHER]]) {
      const rows = tokens.map((token) => `${token},${A}`);
      const { addresses } = await readAddresses(["token_address,receiver", ...rows].join("\n"));
      assert.deepEqual(addresses, [A]);
    }
  });

  it("is not swapped for the token's when it holds only names", async () => {
    const { addresses, refused } = await readAddresses(`token_address,receiver\n${TOKEN},one.eth`);
    assert.deepEqual(addresses, []);
    assert.match(refused[0].reason, /is a name/);
  });

  it("is missed with a warning when there are only contracts", async () => {
    const { warnings } = await readAddresses(`token_address,receiver\n${TOKEN},`);
    assert.match(warnings.join(), /“token_address” holds contracts/);
  });

  it("is not read from a row that a stray separator has shifted", async () => {
    const text = `name,manager,holder,email\nOwl,${MANAGER},${A},\nOwl, Ltd,${MANAGER},${B},`;
    const reading = await readAddresses(text);
    assert.deepEqual([reading.addresses, rowsOf(reading)], [[A], [3]]);
    assert.match(reading.refused[0].reason, /more cells than the header/);
  });
});

describe("a first answer that is no address", () => {
  const forms = {
    "in a form's sheet": fixture("answers.csv"),
    "in a single column": `Your ETH address\nno wallet\n${A}\n${B}\n${C}`,
    "under a header in another language": `Имя,Кошелёк\nа,no wallet yet\nб,${A}\nв,${B}\nг,${C}`,
    "that is empty": `name,Where to?\nAnn,\n,${A}\n,${B}\n,${C}`,
  };
  for (const [name, input] of Object.entries(forms)) {
    it(`is left out, ${name}`, async () => {
      const reading = await readAddresses(input);
      assert.deepEqual(reading.addresses, [A, B, C]);
      assert.deepEqual([reading.headingRows, rowsOf(reading)], [[1], [2]]);
    });
  }

  it("is left out where there is no header", async () => {
    const reading = await readAddresses(`a@example.org,no wallet\nb@example.org,${A}`);
    assert.deepEqual([reading.headingRows, rowsOf(reading)], [[], [1]]);
  });
});

describe("JSON", () => {
  const forms = {
    objects: each((address) => ({ address, amount: "6" })),
    "objects with a token": each((to) => ({ tokenAddress: TOKEN, to })),
    "Dune's answer": {
      result: { rows: each((wallet) => ({ wallet })), metadata: { column_names: ["wallet"] } },
    },
    "Snapshot's answer": {
      data: { votes: each((voter) => ({ id: HASH, voter, choice: [1, 2] })) },
    },
    "members with several addresses": [{ addresses: [A, B] }, { addresses: [C] }],
    "a list beside a contract": { contract: TOKEN, members: [A, B, C] },
    "amounts by address": Object.fromEntries(each((one) => [one, 6])),
    "claims with proofs": {
      merkleRoot: HASH,
      claims: Object.fromEntries(each((one) => [one, { proof: [HASH, HASH] }])),
    },
    pairs: each((one) => [one, "6"]),
    "a Merkle tree's dump": { tree: [HASH], values: each((one) => ({ value: [one, "6"] })) },
  };
  for (const [name, value] of Object.entries(forms)) {
    it(name, async () => {
      await givesAllThree(JSON.stringify(value));
      await givesAllThree(JSON.stringify(value, null, 2));
    });
  }

  it("an object on each line", () =>
    givesAllThree(each((to) => JSON.stringify({ to })).join("\n")));

  it("under a comment", () =>
    givesAllThree(`// Guests\n${JSON.stringify(each((address) => ({ address })))}`));

  it("names an entry with no address by its number", async () => {
    const text = JSON.stringify([{ address: null }, { address: A }, { name: "x" }]);
    const reading = await readAddresses(text);
    assert.deepEqual([reading.addresses, rowsOf(reading)], [[A], [1, 3]]);
  });

  it("is refused when cut short or nested without end", async () => {
    await unreadable(`[{"address":"${A}"},{"addr`, /looks like JSON/);
    await unreadable(`${'{"a":'.repeat(99)}1${"}".repeat(99)}`, /nested too deeply/);
  });
});

describe("a chain's prefix", () => {
  it("is dropped, in each of its forms", async () => {
    await givesAllThree(fixture("prefixes.txt"));
    await givesAllThree(`name,safe\na,eth:${A}\nb,eip155:1:${B}\nc,ethereum:${C}`);
  });

  it("gets a warning only if it is another chain's", async () => {
    const warningsOn = async (chain, input = fixture("prefixes.txt")) =>
      (await readAddresses(input, { chain })).warnings;
    assert.deepEqual(await warningsOn(base), []);
    assert.deepEqual(await warningsOn(base, `eip155:8453:${A}\n${B}`), []);
    assert.match((await warningsOn(mainnet)).join(), /“base:”.*another network than Ethereum/);
  });

  it("hides neither a duplicate nor a mistake", async () => {
    const { refused } = await readAddresses(`${A}\neth:${A}\neth:${C.slice(0, -1)}`);
    assert.match(refused[0].reason, /duplicate of row 1/);
    assert.match(refused[1].reason, /Too short/);
  });
});
