import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { decodeFunctionData, getAddress, numberToHex } from "viem";

import { registryOf } from "@/lib/access/codec";
import { approveRequests } from "@/lib/access/requests";
import { ETH } from "@/lib/chain/call";
import { compareRole, findTrappingRole } from "@/lib/manage/changes";

const DAY = 86_400n;
const address = (value: number) => getAddress(numberToHex(value, { size: 20 }));
const contracts = new Proxy({}, { get: () => address(1) });
const terms = {
  model: "oneTime",
  currency: address(0xabcdef),
  price: 5n,
  duration: DAY,
  maxAdvance: 0n,
};
const role = {
  ...{ id: 1, name: "Guest", terms, maxConnections: 0, invitationOnly: false },
  ...{ proofs: { list: [], required: 0, continuous: false }, version: 1, isRetired: false },
};

describe("compareRole", () => {
  const after = (change) => compareRole(contracts, role, { ...role, ...change });

  it("tells new terms from new details", () => {
    const list = [{ kind: "ethBalance", target: ETH, id: 0n, minimum: 1n }];
    assert.equal(after({ terms: { ...terms, price: 6n } }), "terms");
    assert.equal(after({ proofs: { ...role.proofs, list } }), "terms");
    for (const change of [{ name: "Visitor" }, { maxConnections: 3 }, { invitationOnly: true }])
      assert.equal(after(change), "details");
  });

  it("ignores the case of an address, and counts bringing a role back", () => {
    assert.equal(after({ terms: { ...terms, currency: terms.currency.toLowerCase() } }), "nothing");
    assert.equal(compareRole(contracts, { ...role, isRetired: true }, role), "terms");
  });
});

describe("findTrappingRole", () => {
  const wrapped = { collection: address(2), tokenId: 1n };
  const traps = (duration: bigint, access = { wrapped }, isRetired = false) =>
    findTrappingRole({
      ...access,
      roles: [{ ...role, isRetired, terms: { ...terms, duration } }],
    }) !== undefined;

  it("finds a role on offer that lasts over ten years, in a wrapped access", () => {
    assert.deepEqual(
      [0n, 3_650n * DAY, 3_650n * DAY + 1n].map((one) => traps(one)),
      [true, false, true],
    );
    assert.equal(traps(0n, {}), false);
    assert.equal(traps(0n, { wrapped }, true), false);
  });
});

describe("approveRequests", () => {
  it("invites each account to its own role, 400 to a call", () => {
    const requests = Array.from({ length: 403 }, (_, index) => ({
      account: address(index + 1),
      role: index === 1 ? 7 : 2,
    }));
    const calls = approveRequests({ contracts, accessId: 9n, requests }).map(
      ({ data }) => decodeFunctionData({ abi: registryOf(contracts).abi, data }).args,
    );
    assert.deepEqual(
      calls.map(([id, to, accounts]) => [id, to, accounts.length]),
      [
        [9n, 2, 400],
        [9n, 2, 2],
        [9n, 7, 1],
      ],
    );
    assert.deepEqual(calls[2][2], [address(2)]);
  });
});
