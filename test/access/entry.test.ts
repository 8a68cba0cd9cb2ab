import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { DAY, deposit, ETH, oneTime, refused, setUpAccess, stream } from "./setup";

const {
  chain,
  registry,
  open,
  watch,
  deployToken,
  addressList,
  deployer,
  holder,
  alice,
  bob,
  carol,
  stranger,
} = await setUpAccess();
const PROTECTED = { settings: { accessibility: "protected" } };
const invite = (access, role, ...accounts) => registry.by(holder).invite(access.id, role, accounts);

describe("accessibility", () => {
  it("private takes nobody new, invited or not, and lets members stay and renew", async () => {
    const access = await open(oneTime());
    await access.join(alice);
    await invite(access, 1, bob);
    await access.setSettings({ accessibility: "private" });
    await refused(access.join(bob), "AccessIsPrivate", access.id);
    await refused(registry.by(bob).connect(access.id, bob, 1, 0n), "AccessIsPrivate");
    await access.renew(alice);
    assert.equal((await access.connection(alice)).end, chain.now() + 60n * DAY);
  });

  it("protected takes those whom the holder approves, once and for that role", async () => {
    const access = await open(oneTime(), { ...PROTECTED, more: [{ id: 255, terms: oneTime() }] });
    await refused(access.join(alice), "NotInvited", access.id, alice, 1);
    await invite(access, 255, alice, bob);
    assert.deepEqual(await registry.read.invitationsOf(access.id, [alice, carol]), [
      2n ** 255n,
      0n,
    ]);
    await refused(access.join(alice), "NotInvited");
    await access.join(alice, { role: 255 });
    await access.leave(alice);
    await refused(access.join(alice, { role: 255 }), "NotInvited");
    await access.join(holder);
    assert.equal(await access.isConnected(holder), true);
  });

  it("public still keeps an invitation-only role for the invited", async () => {
    const friend = { id: 2, terms: oneTime({ price: 0n }), invitationOnly: true };
    const access = await open(oneTime(), { more: [friend] });
    await refused(access.join(alice, { role: 2 }), "NotInvited");
    await registry.by(holder).connect(access.id, alice, 2, 0n);
    await access.join(alice, { role: 2 });
    assert.equal((await access.connection(alice)).role, 2);
  });
});

describe("an invitation", () => {
  it("connects and charges nobody, even one who has approved the token", async () => {
    const access = await open(oneTime({ currency: (await deployToken()).address }), PROTECTED);
    const changes = await watch(access);
    await registry.by(holder).connect(access.id, alice, 1, 0n);
    await refused(registry.by(alice).trust(access.id, alice), "NoRequest");
    await registry.by(alice).connect(access.id, alice, 1, 0n);
    await refused(registry.by(holder).trust(access.id, alice), "NotMember", alice, holder);
    await refused(registry.by(stranger).connect(access.id, bob, 1, 0n), "NotAParty");
    assert.deepEqual([await changes(), await access.isConnected(alice)], [{}, false]);
  });

  it("can be taken back or turned down", async () => {
    const access = await open(oneTime(), PROTECTED);
    await invite(access, 1, alice, bob, carol);
    await registry.by(holder).revokeInvitations(access.id, [alice, stranger]);
    await access.leave(bob);
    await registry.by(holder).disconnect(access.id, carol);
    for (const account of [alice, bob, carol]) await refused(access.join(account), "NotInvited");
    await refused(access.leave(bob), "NoConnection");
  });

  it("needs a real account and a role that can be joined", async () => {
    const access = await open(oneTime());
    await refused(invite(access, 1, zeroAddress), "InvalidInvitee");
    await refused(invite(access, 2, alice), "UnknownRole", access.id, 2);
    await registry.by(holder).retireRole(access.id, 1);
    await refused(registry.by(holder).connect(access.id, alice, 1, 0n), "RoleIsRetired");
  });
});

describe("caps", () => {
  it("hold against invitations and role changes", async () => {
    const more = [{ id: 2, terms: oneTime(), maxConnections: 1 }];
    const access = await open(oneTime(), { settings: { maxConnections: 2 }, more });
    await access.join(alice);
    await access.join(bob, { role: 2 });
    await invite(access, 1, carol);
    await refused(access.join(carol), "AccessFull", access.id, 2n);
    await refused(access.changeRole(alice, { role: 2 }), "RoleFull", access.id, 2, 1n);
    await access.changeRole(bob);
    const seats = (await registry.read.getRoles(access.id)).map((role) => role.connections);
    assert.deepEqual([(await access.info()).connections, seats], [2, [2, 0]]);
  });

  it("end nobody's connection when they are lowered", async () => {
    const access = await open(oneTime());
    for (const account of [alice, bob]) await access.join(account);
    await access.setRole({ maxConnections: 1 });
    assert.deepEqual(
      [await access.isConnected(alice), await access.isConnected(bob)],
      [true, true],
    );
    await access.leave(bob);
    await refused(access.join(carol), "RoleFull");
  });

  it("give a lapsed seat, and never a live one, to the newcomer who closes it", async () => {
    const access = await open(stream(), { settings: { maxConnections: 1 } });
    await access.join(alice);
    await chain.skip(7n * DAY - 1n);
    await refused(access.join(bob, { vacate: alice }), "AccessFull");
    await chain.skip(1n);
    await refused(access.join(bob), "AccessFull");
    await access.join(bob, { vacate: alice });
    assert.deepEqual([await access.status(alice), await access.earnings()], ["expired", 7_000n]);
    await chain.skip(7n * DAY);
    await access.join(bob, { vacate: bob });
    assert.deepEqual([(await access.info()).connections, await access.earnings()], [1, 14_000n]);
  });
});

describe("a role change", () => {
  it("leaves and joins in one transaction, each in its own currency", async () => {
    const { address: usd } = await deployToken();
    const access = await open(stream(), { more: [{ id: 2, terms: oneTime({ currency: usd }) }] });
    await access.join(alice);
    await chain.skip(2n * DAY);
    const [inEth, inUsd] = [await watch(access, ETH), await watch(access, usd)];
    await access.changeRole(alice, { role: 2 });
    assert.deepEqual(await inEth(), { alice: 5_000n, earnings: 2_000n });
    assert.deepEqual(await inUsd(), { alice: -3_000n, earnings: 3_000n });
    assert.equal((await access.connection(alice)).role, 2);
  });

  it("needs a live connection that leaves no money held, and passes the entry checks", async () => {
    const more = [
      { id: 2, terms: oneTime() },
      { id: 3, terms: oneTime(), invitationOnly: true },
    ];
    const access = await open(deposit(), { more });
    await refused(access.changeRole(alice, { role: 2 }), "NoConnection");
    await access.join(alice);
    await refused(access.changeRole(alice, { role: 2 }), "StillUnsettled");
    await access.join(bob, { role: 2 });
    await refused(access.changeRole(bob, { role: 3 }), "NotInvited");
    assert.deepEqual(
      [await access.isConnected(alice), await access.isConnected(bob)],
      [true, true],
    );
  });
});

describe("an address list", () => {
  it("decides who joins and renews, and never who stays or leaves", async () => {
    const list = await addressList(true, [alice]);
    const access = await open(stream(), { modules: [list] });
    await refused(access.join(bob), "RefusedByModule", list.address, bob);
    assert.deepEqual(
      await Promise.all([alice, bob].map((one) => registry.read.refusingModule(access.id, one))),
      [zeroAddress, list.address],
    );
    await access.join(alice);

    await list.by(deployer).remove([alice]);
    assert.equal(await access.isConnected(alice), true);
    await refused(access.renew(alice), "RefusedByModule");
    const changes = await watch(access);
    await access.leave(alice);
    assert.deepEqual(await changes(), { alice: 7_000n });
  });
});
