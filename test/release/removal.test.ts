// The first release's `remove` leaves a member's invitations, so the app must see to them.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, zeroAddress } from "viem";

import { getMintedAccessId, getOffer, invite, join, mintAccess, removeMember } from "@/lib/access";
import { planBlocking, planRevoking } from "@/lib/access/keepOut";
import { findMembers } from "@/lib/access/roster";
import { createAddressList, getCreatedModuleAddress, MAX_MODULES } from "@/lib/modules";
import { send } from "@/lib/tx/send";
import { RELEASES } from "@/test/release/releases";

import { createChain, DAY } from "../support/chain";

for (const release of RELEASES) {
  const chain = await createChain();
  const { client } = chain;
  const { contracts } = await release.deploy(chain.connection.provider);
  const [holder, ann, bob, cy, di] = chain.wallets.map(({ account }) =>
    getAddress(account.address),
  );
  const factory = contracts.ModuleFactory;

  async function sendAs(account, ...calls) {
    let receipt;
    for (const call of calls) receipt = await send(await chain.viem.getWalletClient(account), call);
    return receipt;
  }

  async function listOf(owner, isInclusive, accounts = []) {
    const call = createAddressList({ address: factory, name: "A list", isInclusive, accounts });
    const address = getCreatedModuleAddress(factory, await sendAs(owner, call));
    return { name: "", module: address, isMutable: true };
  }

  /** A free role that lasts a day. */
  async function open({ accessibility = "public", modules = [] } = {}) {
    const terms = {
      model: "oneTime",
      currency: zeroAddress,
      price: 0n,
      duration: DAY,
      maxAdvance: 9n * DAY,
    };
    const settings = { accessibility, fungibleConnections: true, maxConnections: 0 };
    const roles = [{ id: 1, name: "Friend", terms }];
    const receipt = await sendAs(
      holder,
      mintAccess({ contracts, uri: "", settings, roles, modules }),
    );
    const ref = { contracts, accessId: getMintedAccessId(contracts, receipt) };
    const enter = async (account, startTime?) =>
      sendAs(
        account,
        join({ ...ref, offer: await getOffer(client, { ...ref, role: 1 }), startTime }),
      );
    const blocking = (account) => planBlocking(client, { ...ref, account, holder, factory });
    return { ref, enter, blocking };
  }

  describe(`on ${release.name}'s registry, members among people to invite`, () => {
    it("are those connected or booked, and not those who lapsed, were removed or never came", async () => {
      const { ref, enter } = await open();
      const start = await chain.now();
      await enter(ann, start + 5n * DAY);
      await enter(bob);
      await enter(cy);
      await sendAs(holder, removeMember({ ...ref, account: cy }));
      const at = (now) => findMembers(client, { ...ref, accounts: [di, cy, bob, ann], now });
      assert.deepEqual(await at(start), [bob, ann]);
      assert.deepEqual(await at(start + 2n * DAY), [ann]);
    });
  });

  describe(`on ${release.name}'s registry, a removal`, () => {
    it("revokes a spare invitation, and sends nothing if there is none", async () => {
      const { ref, enter } = await open({ accessibility: "protected" });
      const member = { ...ref, account: ann };
      const inviteAnn = invite({ ...ref, role: 1, accounts: [ann] });
      await sendAs(holder, inviteAnn);
      await enter(ann);
      assert.deepEqual(await planRevoking(client, member), []);

      await sendAs(holder, inviteAnn);
      await sendAs(holder, ...(await planRevoking(client, member)), removeMember(member));
      await assert.rejects(enter(ann), /NotInvited/);
    });

    it("blocks with a new list, which serves the next time too", async () => {
      const modules = [await listOf(holder, true, [ann, bob, cy]), await listOf(di, false)];
      const { enter, blocking } = await open({ modules });
      for (const [account, way, count] of [
        [ann, "newList", 2],
        [bob, "addToList", 1],
        [bob, "alreadyBlocked", 0],
      ]) {
        const plan = await blocking(account);
        assert.deepEqual([plan.way, plan.calls.length], [way, count]);
        await sendAs(holder, ...plan.calls);
        await assert.rejects(enter(account), /RefusedByModule/);
      }
      await enter(cy);
    });

    it("attaches the list that a stopped attempt made, and only for the same account", async () => {
      const { enter, blocking } = await open();
      await sendAs(holder, (await blocking(ann)).calls[0]);
      assert.equal((await blocking(bob)).calls.length, 2);
      const { calls } = await blocking(ann);
      assert.equal(calls.length, 1);
      await sendAs(holder, ...calls);
      await assert.rejects(enter(ann), /RefusedByModule/);
    });

    it("can't block where no list fits", async () => {
      const modules = [];
      while (modules.length < MAX_MODULES) modules.push(await listOf(di, false));
      assert.deepEqual(await (await open({ modules })).blocking(ann), { way: "noRoom", calls: [] });
    });
  });
}
