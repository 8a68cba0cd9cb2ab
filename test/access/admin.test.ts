import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeRole, encodeSettings } from "@/lib/access/codec";

import { DAY, oneTime, PUBLIC, refused, setUpAccess, stages, stream } from "./setup";

const {
  chain,
  contracts,
  registry,
  open,
  addressList,
  deployer,
  holder,
  alice,
  bob,
  carol,
  stranger,
} = await setUpAccess();
const role = (changes) => ({ id: 1, name: "Member", terms: oneTime(), ...changes });

describe("an access", () => {
  it("is minted with its settings, roles and modules in one transaction", async () => {
    const list = await addressList(false, []);
    const proofs = {
      list: [{ kind: "addressList", target: list.address, id: 0n, minimum: 1n }],
      required: 1,
      continuous: true,
    };
    const settings = {
      accessibility: "protected",
      fungibleConnections: false,
      maxConnections: 2 ** 32 - 1,
    };
    const first = role({
      name: "é".repeat(32),
      maxConnections: 2 ** 32 - 1,
      invitationOnly: true,
      proofs,
    });
    const more = [
      role({ id: 255, terms: stages() }),
      role({ id: 7, terms: stream(), maxConnections: 3 }),
    ];
    const { id, info } = await open(first.terms, { role: first, more, settings, modules: [list] });

    assert.deepEqual(
      [(await info()).holder, (await info()).settings],
      [holder, encodeSettings(settings)],
    );
    const expected = [first, more[1], more[0]].map((one) => ({
      config: encodeRole(contracts, one),
      version: 1,
      connections: 0,
      retired: false,
    }));
    assert.deepEqual(await registry.read.getRoles(id), expected);
    assert.deepEqual(
      [await registry.read.moduleIds(id), (await registry.read.getModule(id, 1n)).module],
      [[1n], list.address],
    );
  });

  it("is changed by its holder only: not by the deployer, nor by one who may transfer it", async () => {
    const list = await addressList(false, []);
    const { id } = await open(oneTime(), { modules: [list] });
    await registry.by(holder).approve(stranger, id);
    const attachment = { name: "", module: list.address, isMutable: true };
    for (const [name, ...args] of [
      ["setSettings", encodeSettings(PUBLIC)],
      ["setRole", encodeRole(contracts, role())],
      ["retireRole", 1],
      ["invite", 1, [alice]],
      ["revokeInvitations", [alice]],
      ["setMetadataUri", ""],
      ["registerModule", attachment],
      ["alterModule", 1n, attachment],
      ["deregisterModule", 1n],
      ["unwrap", stranger],
    ]) {
      for (const caller of [deployer, stranger])
        await refused(registry.by(caller)[name](id, ...args), "NotHolder", id, caller);
    }
  });

  it("keeps an immutable module for good, whoever holds it", async () => {
    const [first, second] = [await addressList(false, [alice]), await addressList(false, [bob])];
    const access = await open(oneTime(), { modules: [first] });
    await registry
      .by(holder)
      .alterModule(access.id, 1n, { name: "", module: second.address, isMutable: false });
    await registry.by(holder).transferFrom(holder, carol, access.id);
    await refused(registry.by(carol).deregisterModule(access.id, 1n), "ModuleIsImmutable");
    await access.join(alice);
    await refused(access.join(bob), "RefusedByModule");
  });
});

describe("a role", () => {
  it("needs an id from 1 that is used once, and a name of 1 to 64 bytes", async () => {
    await refused(open(oneTime(), { role: { id: 0 } }), "InvalidRoleId", 0);
    await refused(open(oneTime(), { more: [role()] }), "InvalidRoleId", 1);
    await refused(open(oneTime(), { role: { name: "" } }), "InvalidRoleName", 0n, 64n);
    await refused(open(oneTime(), { role: { name: "é".repeat(33) } }), "InvalidRoleName", 66n, 64n);
  });

  it("gets a new version only with new terms, and keeps the old ones readable", async () => {
    const access = await open(oneTime());
    assert.deepEqual((await access.setRole({ name: "Renamed" })).events("TermsPublished"), []);
    await access.setRole({ terms: oneTime({ price: 1n }) });
    const price = async (version) => (await registry.read.getTerms(access.id, 1, version))[0].price;
    assert.deepEqual([await price(1), await price(2)], [3_000n, 1n]);
    await refused(price(3), "UnknownTerms", access.id, 1, 3);
  });

  it("can be retired and brought back, while its members stay", async () => {
    const access = await open(oneTime());
    const order = await access.order();
    await access.join(alice);
    await registry.by(holder).retireRole(access.id, 1);
    await refused(registry.by(bob, 3_000n).join(order), "RoleIsRetired", access.id, 1);
    await refused(registry.by(bob, 3_000n).join({ ...order, role: 2 }), "UnknownRole");
    assert.deepEqual(
      [await access.isConnected(alice), (await registry.read.getRoles(access.id))[0].retired],
      [true, true],
    );
    await access.setRole({});
    await access.join(bob);
    assert.equal((await access.connection(bob)).version, 2);
  });
});

describe("lists of members", () => {
  it("page through the open connections, and keep each account's place", async () => {
    const access = await open(stream());
    for (const account of [alice, bob, carol]) await access.join(account);
    await registry.by(stranger).connect(access.id, stranger, 1, 0n);
    await access.leave(alice);
    await access.leave(bob);
    await access.join(alice);

    const page = (offset, limit) => registry.read.getConnectionsPage(access.id, offset, limit);
    assert.deepEqual(await registry.read.getConnections(access.id), [alice, carol].map(BigInt));
    assert.deepEqual(
      [await page(0n, 2n), await page(1n, 1n), await page(2n, 2n), await page(9n, 2n)],
      [
        [[BigInt(alice)], 2n],
        [[], 2n],
        [[BigInt(carol)], 0n],
        [[], 0n],
      ],
    );
    const roster = await registry.read.getRoster(access.id, 1n, 2n ** 256n - 1n);
    assert.deepEqual(
      roster.map(({ account, held }) => [account, held]),
      [
        [bob, 0n],
        [carol, 7_000n],
        [stranger, 0n],
      ],
    );
  });
});

it("previews a settlement, an exit and a removal at any time, to anyone", async () => {
  const [LEAVE, REMOVE, SETTLE] = [3, 4, 5];
  const access = await open(stream());
  await access.join(alice);
  async function preview(account, action, days) {
    const { state, outcome } = await registry.read.preview(
      access.id,
      account,
      action,
      Number(chain.now() + days * DAY),
    );
    return [outcome.toHolder, outcome.toMember, state.held];
  }
  assert.deepEqual(await preview(alice, SETTLE, 2n), [2_000n, 0n, 5_000n]);
  for (const action of [LEAVE, REMOVE])
    assert.deepEqual(await preview(alice, action, 2n), [2_000n, 5_000n, 0n]);
  assert.deepEqual(
    [await preview(alice, LEAVE, 9n), await preview(bob, LEAVE, 0n)],
    [
      [7_000n, 0n, 0n],
      [0n, 0n, 0n],
    ],
  );
});
