import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { artifacts } from "hardhat";
import {
  encodeFunctionData,
  hexToBytes,
  keccak256,
  numberToHex,
  toFunctionSelector,
  toHex,
  zeroAddress,
} from "viem";

import { ETH, oneTime, PARTS, refused, setUpAccess } from "./setup";

const { chain, contracts, registry, open, deployer, alice } = await setUpAccess();
const functionsOf = async (name) =>
  (await artifacts.readArtifact(name)).abi.filter(({ type }) => type === "function");
const isWrite = ({ stateMutability }) => stateMutability.endsWith("payable");

/** Every function that can change the registry. A new one has to be weighed against promise 9. */
const WRITES = `acceptHandOver acceptTerms act actOnConnection alterModule approve cancelDates
  cancelNonce carryOutStandingOrder carryOutStandingOrders changeRole claimInvitation
  collect collectConnections connect depositBond deregisterModule disconnect
  dropRequest invite inviteKeys join joinWithPermit leaveConnection mint
  mintWithOptions multicall purchase registerModule relay remove removeConnection
  renew renewConnection retireRole revokeInvitations revokeKeys safeTransferFrom
  setApprovalForAll setMetadataUri setRole setRoleWithOptions setSettings
  setStandingOrder settle settleConnections stopStandingOrder switchConnection topUp
  topUpConnection transferFrom trust unwrap usePermit withdrawAcceptance withdrawBond
  withdrawCredit withdrawEarnings wrap wrapWithOptions`.split(/\s+/);

function blank({ type, components }) {
  if (type.endsWith("]")) return [];
  if (type === "tuple") return components.map(blank);
  if (type.startsWith("bytes")) return `0x${"00".repeat(Number(type.slice(5)))}`;
  return { address: alice, bool: false, string: "" }[type] ?? 0n;
}

describe("the registry's parts", () => {
  it("have no function for an owner, an upgrade, a pause or a fee", async () => {
    const all = (await Promise.all(["AccessRegistry", ...PARTS].map(functionsOf))).flat();
    assert.deepEqual([...new Set(all.filter(isWrite).map(({ name }) => name))].sort(), WRITES);
  });

  it("are in the registry's code and not its storage, and each names the next", async () => {
    const code = Buffer.from(hexToBytes(await chain.rpc("eth_getCode", registry.address)));
    let next = await registry.read.nextPart();
    for (const name of PARTS) {
      assert.equal(next, contracts[name]);
      assert.ok(code.includes(hexToBytes(next)), name);
      next = await chain.contractAt(next, registry.abi).read.nextPart();
    }
    assert.equal(next, zeroAddress);
  });

  it("are listed by the loupe, with each function under the one contract that runs it", async () => {
    const selectorsOf = async (name) => (await functionsOf(name)).map(toFunctionSelector).sort();
    const own = await selectorsOf("AccessRegistry");
    const expected = { [registry.address]: own };
    for (const name of PARTS) {
      expected[contracts[name]] = (await selectorsOf(name)).filter((one) => !own.includes(one));
    }
    const facets = await registry.read.facets();
    const listed = facets.map((one) => [one.facetAddress, one.functionSelectors.toSorted()]);
    assert.deepEqual(Object.fromEntries(listed), expected);

    const all = Object.values(expected).flat();
    const inAbi = registry.abi.filter(({ type }) => type === "function").map(toFunctionSelector);
    assert.deepEqual(all.toSorted(), inAbi.toSorted());
    for (const [address, selectors] of listed) {
      assert.deepEqual((await registry.read.facetFunctionSelectors(address)).toSorted(), selectors);
      for (const one of selectors) assert.equal(await registry.read.facetAddress(one), address);
    }
    assert.equal(await registry.read.facetAddress("0x12345678"), zeroAddress);
  });

  it("refuse every write at their own address, and keep no ETH", async () => {
    for (const name of PARTS) {
      for (const item of (await functionsOf(name)).filter(isWrite)) {
        const data = encodeFunctionData({ abi: [item], args: item.inputs.map(blank) });
        await refused(chain.send(alice, { to: contracts[name], data }), "PartCalledDirectly");
      }
    }
    const funds = chain.contractAt(contracts.AccessFunds, registry.abi);
    await refused(funds.by(alice, 5n).depositBond(ETH, 5n), "PartCalledDirectly");
    assert.equal(await chain.balance(ETH, funds.address), 0n);
  });

  it("keep their state at the ERC-7201 slot", async () => {
    const { id } = await open(oneTime());
    const slot =
      BigInt(
        keccak256(numberToHex(BigInt(keccak256(toHex("latchkey.access"))) - 1n, { size: 32 })),
      ) & ~0xffn;
    assert.equal(BigInt(await chain.rpc("eth_getStorageAt", registry.address, toHex(slot))), id);
  });

  it("refuse ETH that comes with no call, an unknown call, or a call that takes none", async () => {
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
