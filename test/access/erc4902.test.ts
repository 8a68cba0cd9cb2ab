// A client that knows the draft ERC-4902, and nothing else of ours.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseAbi, toFunctionSelector, toHex, zeroAddress } from "viem";

import { acceptTerms, depositBond, getOffer, mintAccess } from "@/lib/access";
import { valueOf } from "@/lib/chain/call";
import { demoAccesses } from "@/scripts/seed/accessCatalogue";

import {
  deposit,
  flatFee,
  oneTime,
  operated,
  percentFee,
  setUpAccess,
  stages,
  stream,
} from "./setup";

const INTERFACES = {
  "0x30a09371": parseAbi([
    "function connect(uint256 accessId, address account, uint8 role, uint256 startTime) returns (bool)",
    "function disconnect(uint256 accessId, address account) returns (bool)",
    "function isConnected(uint256 accessId, address account) view returns (bool)",
    "function getConnections(uint256 accessId) view returns (uint256[])",
  ]),
  "0xafa87fe0": parseAbi([
    "function terms(uint256 accessId, uint8 role) view returns (string)",
    "function proof(uint256 accessId, address account, uint8 role) view returns (bool)",
    "function trust(uint256 accessId, address account) payable",
  ]),
  "0x67543c37": parseAbi([
    "function getMetadataUri(uint256 accessId) view returns (string)",
    "function setMetadataUri(uint256 accessId, string value) returns (bool)",
  ]),
};
const EVENTS = parseAbi([
  "event Connected(address indexed from, address indexed to, uint256 accessId)",
  "event Disconnected(address indexed from, address indexed to, uint256 accessId)",
]);
const approveAbi = parseAbi(["function approve(address, uint256)"]);

const { chain, contracts, registry, open, deployToken, rates, holder, alice, bob, agent, taxman } =
  await setUpAccess();
const draft = chain.contractAt(registry.address, [...Object.values(INTERFACES).flat(), ...EVENTS]);

/** Joins role 1, checks that exactly `dueNow` was taken, and leaves. Gives the terms that it read. */
async function joinAndLeave(accessId, account) {
  assert.equal(await draft.read.proof(accessId, account, 1), true);
  await draft.by(account).connect(accessId, account, 1, 0n);
  const terms = JSON.parse(await draft.read.terms(accessId, 1));
  const [due, isEth] = [BigInt(terms.dueNow), terms.currency === zeroAddress];
  if (!isEth)
    await chain.contractAt(terms.currency, approveAbi).by(account).approve(draft.address, due);

  const before = await chain.balance(terms.currency, account);
  const joined = await draft.by(account, isEth ? due : 0n).trust(accessId, account);
  assert.equal(await chain.balance(terms.currency, account), before - due);
  assert.deepEqual(joined.events("Connected"), [{ from: account, to: holder, accessId }]);
  assert.deepEqual(
    [await draft.read.isConnected(accessId, account), await draft.read.getConnections(accessId)],
    [true, [BigInt(account)]],
  );

  const left = await draft.by(account).disconnect(accessId, account);
  assert.deepEqual(left.events("Disconnected"), [{ from: account, to: holder, accessId }]);
  assert.deepEqual(
    [await draft.read.isConnected(accessId, account), await draft.read.getConnections(accessId)],
    [false, []],
  );
  return terms;
}

describe("a client that uses only the draft's functions", () => {
  it("joins the demo's accesses 1 to 5, which use models 1 to 5 in ETH", async () => {
    const send = (from, call) => chain.send(from, { ...call, value: valueOf(call) });
    const seeder = {
      accounts: { operator: agent, arbiter: taxman },
      contracts: { ...contracts, DemoDollar: (await deployToken("DemoDollar")).address },
    };
    for (const access of demoAccesses(seeder, {}).slice(0, 5))
      await send(holder, mintAccess(access));
    const offer = await getOffer(chain.client, { contracts, accessId: 5n, role: 1 });
    await send(agent, depositBond({ contracts, currency: zeroAddress, amount: 10n ** 18n }));
    await send(agent, acceptTerms({ contracts, accessId: 5n, offer, coverLimit: 10n ** 18n }));

    for (const number of [1, 2, 3, 4, 5]) {
      const { model, currency } = await joinAndLeave(BigInt(number), chain.accounts[10]);
      assert.deepEqual([model, currency], [number, zeroAddress]);
    }
  });

  // Each is the price with 10% and a flat 5 on top. A security deposit bears neither.
  for (const [model, terms, dueNow] of [
    [1, oneTime(), "3305"],
    [2, stream(), "7705"],
    [3, stages(), "2205"],
    [4, deposit(), "7505"],
    [5, operated(agent), "4405"],
  ]) {
    it(`joins model ${model} in ETH and in a token, fees included`, async () => {
      for (const currency of [zeroAddress, (await deployToken()).address]) {
        const tax = await rates(
          percentFee(taxman, 1_000n, "additive"),
          flatFee(taxman, 5n, "additive", currency),
        );
        const read = await joinAndLeave(
          (await open({ ...terms, currency }, { modules: [tax] })).id,
          alice,
        );
        assert.deepEqual([read.model, read.currency, read.dueNow], [model, currency, dueNow]);
      }
    });
  }

  it("is told true by each function that returns a flag", async () => {
    const { id } = await open(oneTime());
    await draft.by(bob).connect(id, bob, 1, 0n);
    for (const data of [
      draft.data.connect(id, alice, 1, 0n),
      draft.data.disconnect(id, bob),
      draft.data.setMetadataUri(id, "x"),
    ]) {
      assert.equal(
        BigInt(await chain.rpc("eth_call", { from: holder, to: draft.address, data })),
        1n,
      );
    }
  });

  it("finds the draft's three interfaces, ERC-721 and ERC-4906 through ERC-165", async () => {
    for (const [id, abi] of Object.entries(INTERFACES)) {
      assert.equal(
        toHex(
          abi.reduce((sum, item) => sum ^ BigInt(toFunctionSelector(item)), 0n),
          { size: 4 },
        ),
        id,
      );
    }
    for (const id of [
      ...Object.keys(INTERFACES),
      "0x01ffc9a7",
      "0x80ac58cd",
      "0x5b5e139f",
      "0x49064906",
    ]) {
      assert.equal(await registry.read.supportsInterface(id), true, id);
    }
    for (const id of ["0xffffffff", "0x780e9d63"])
      assert.equal(await registry.read.supportsInterface(id), false);
  });
});
