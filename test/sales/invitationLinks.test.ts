import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEventLogs, zeroAddress } from "viem";
import { hardhat } from "viem/chains";

import { join } from "@/lib/access";
import { inOneTransaction } from "@/lib/access/multicall";
import { relayCall } from "@/lib/relay/relayCall";
import { signCall } from "@/lib/relay/signCall";
import {
  claimInvitationLink,
  createInvitationLinks,
  getInvitationLinks,
  inviteByLinks,
  withdrawInvitationLinks,
} from "@/lib/sales/invitationLinks";

import { oneTime, PUBLIC, refused } from "../access/setup";
import { refusedSaying, setUpSales } from "./setup";

const world = await setUpSales();
const { client, contracts, registry, sell, send, holder, alice, bob, stranger } = world;

/** A protected access with two free roles, and links to the second. */
async function withLinks(count = 2) {
  const roles = [1, 2].map(() => ({ terms: oneTime({ price: 0n }) }));
  const access = await sell(roles, { settings: { ...PUBLIC, accessibility: "protected" } });
  const links = createInvitationLinks(count);
  const all = { ...access.ref, keys: links.map(({ key }) => key) };
  const receipt = await send(holder, inviteByLinks({ ...all, role: 2 }));
  const claimOf = (account, index = 0, ref = access.ref) =>
    claimInvitationLink({ ...ref, ...links[index], chainId: hardhat.id, account });
  return {
    ...{ ...access, all, receipt, claimOf },
    claim: async (account, index) => send(account, await claimOf(account, index)),
    states: () => getInvitationLinks(client, all),
  };
}

describe("an invitation's link", () => {
  it("is one of 500 in a transaction, and admits one account to its role, once", async () => {
    const access = await withLinks(500);
    assert.ok(access.receipt.gasUsed < 13_000_000n, `${access.receipt.gasUsed} gas`);
    await refused(access.join(alice, 2), "NotInvited");
    await access.claim(alice, 499);
    await refused(access.join(alice, 1), "NotInvited");
    const { logs } = await access.join(alice, 2);
    const used = parseEventLogs({ abi: registry.abi, logs, eventName: "InvitationUsed" });
    assert.deepEqual(used[0].args, { accessId: access.id, account: alice, role: 2 });

    for (const account of [alice, bob])
      await refusedSaying(access.claim(account, 499), "InvitationClaimed", /works only once/);
    assert.deepEqual((await access.states()).slice(498), [
      { status: "open", role: 2 },
      { status: "claimed", role: 2, account: alice },
    ]);
  });

  it("is of no use to someone who sees its claim, or at another access", async () => {
    const [access, other] = [await withLinks(), await withLinks()];
    await refused(send(bob, await access.claimOf(alice)), "UnknownInvitation");
    await refused(send(alice, await access.claimOf(alice, 0, other.ref)), "UnknownInvitation");
    await refused(registry.by(bob).claimInvitation(access.id, "0x"), "UnknownInvitation");
    await access.claim(alice);
  });

  it("can be withdrawn until it is claimed, and a claimed one can't be issued again", async () => {
    const access = await withLinks();
    await access.claim(alice);
    await send(holder, withdrawInvitationLinks(access.all));
    await refusedSaying(access.claim(bob, 1), "UnknownInvitation", /withdrawn/);
    const statuses = (await access.states()).map(({ status }) => status);
    assert.deepEqual(statuses, ["claimed", "unknown"]);
    await refused(send(holder, inviteByLinks({ ...access.all, role: 2 })), "InvitationClaimed");
  });

  it("is the holder's to give, and ends when the access changes hands", async () => {
    const access = await withLinks();
    await refused(send(bob, inviteByLinks({ ...access.all, role: 2 })), "NotHolder");
    await refused(send(bob, withdrawInvitationLinks(access.all)), "NotHolder");
    await refused(send(holder, inviteByLinks({ ...access.all, role: 3 })), "UnknownRole");
    await refused(registry.by(holder).inviteKeys(access.id, 2, [zeroAddress]), "InvalidInvitee");
    await registry.by(holder).transferFrom(holder, bob, access.id);
    await refused(access.claim(alice), "UnknownInvitation");
  });

  it("is claimed and joined in one signed call", async () => {
    const access = await withLinks();
    const joining = join({ ...access.ref, offer: await access.offer(2) });
    const [call] = inOneTransaction(contracts, [await access.claimOf(alice), joining]);
    const signed = await signCall(world.walletOf(alice), { contracts, call });
    await send(stranger, relayCall({ contracts, signed }));
    assert.deepEqual([await access.admits(alice), await access.admits(stranger)], [true, false]);
  });

  it("says what is wrong before anything is sent", async () => {
    const [{ secret, key }] = createInvitationLinks(1);
    const claim = { contracts, accessId: 1n, chainId: hardhat.id, account: alice };
    await assert.rejects(
      claimInvitationLink({ ...claim, secret: secret.slice(0, -1) }),
      /cut short/,
    );
    assert.throws(() => createInvitationLinks(0), /above 0/);
    const older = { contracts: { ...contracts, AccessInvitations: undefined }, accessId: 1n };
    assert.throws(() => inviteByLinks({ ...older, role: 1, keys: [key] }), /too old/);
  });
});
