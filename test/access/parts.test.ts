import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { artifacts } from "hardhat";
import {
  hexToBytes,
  keccak256,
  numberToHex,
  toFunctionSelector,
  toFunctionSignature,
  toHex,
} from "viem";

import { oneTime, refused, setUpAccess } from "./setup";

const { chain, contracts, registry, open, config, deployer, holder, alice } = await setUpAccess();
const PARTS = [
  "AccessRegistry",
  "AccessActions",
  "AccessAdmin",
  "AccessBonds",
  "AccessViews",
  "AccessMetadata",
];
const functionsOf = async (name) =>
  (await artifacts.readArtifact(name)).abi.filter(({ type }) => type === "function");

/** Every function that can change the registry. A new one has to be weighed against promise 9. */
const WRITES =
  `acceptTerms act alterModule approve changeRole collect connect depositBond deregisterModule
  disconnect dropRequest invite join joinWithPermit mint registerModule remove renew retireRole revokeInvitations
  safeTransferFrom setApprovalForAll setMetadataUri setRole setSettings settle topUp transferFrom trust
  unwrap withdrawAcceptance withdrawBond withdrawCredit withdrawEarnings wrap`.split(/\s+/);

describe("the registry's chain of parts", () => {
  it("has no function for an owner, an upgrade, a pause or a fee", async () => {
    const all = (await Promise.all(PARTS.map(functionsOf))).flat();
    const writes = all.filter(({ stateMutability }) => stateMutability.endsWith("payable"));
    assert.deepEqual([...new Set(writes.map(({ name }) => name))].sort(), WRITES);
  });

  it("can be followed from the registry, and its links are code and not storage", async () => {
    for (const [i, name] of PARTS.slice(0, -1).entries()) {
      const next = contracts[PARTS[i + 1]];
      assert.equal(await chain.contractAt(contracts[name], registry.abi).read.nextPart(), next);
      const code = Buffer.from(hexToBytes(await chain.rpc("eth_getCode", contracts[name])));
      assert.ok(code.includes(hexToBytes(next)), name);
    }
  });

  it("hides no part's function behind an earlier part's selector", async () => {
    const shared = [...(await functionsOf("AccessToken")).map(toFunctionSignature), "nextPart()"];
    const all = (await Promise.all(PARTS.map(functionsOf))).flat().map(toFunctionSignature);
    const selectors = all
      .filter((signature) => !shared.includes(signature))
      .map((signature) => toFunctionSelector(signature));
    const expected = selectors.length + shared.length;
    assert.equal(
      new Set([...selectors, ...shared.map((signature) => toFunctionSelector(signature))]).size,
      expected,
    );
  });

  it("keeps its state at the ERC-7201 slot, where a call straight to a part cannot reach", async () => {
    const { id } = await open(oneTime());
    const slot =
      BigInt(
        keccak256(numberToHex(BigInt(keccak256(toHex("latchkey.access"))) - 1n, { size: 32 })),
      ) & ~0xffn;
    assert.equal(BigInt(await chain.rpc("eth_getStorageAt", registry.address, toHex(slot))), id);

    await chain
      .contractAt(contracts.AccessAdmin, registry.abi)
      .by(alice)
      .mint(config({ roles: [] }));
    assert.deepEqual(
      [await registry.read.accessCount(), await registry.read.ownerOf(id)],
      [id, holder],
    );
  });

  it("refuses ETH that comes with no call, an unknown call, or a call that takes none", async () => {
    const { id } = await open(oneTime());
    const send = (data) => chain.send(deployer, { to: registry.address, data, value: 1n });
    await refused(send("0x"), "DirectPaymentRefused");
    for (const data of [
      "0x12345678",
      "0x12",
      registry.data.connect(id, deployer, 1, 0n),
      registry.data.accessCount(),
    ]) {
      await refused(send(data), "FailedCall");
    }
  });
});
