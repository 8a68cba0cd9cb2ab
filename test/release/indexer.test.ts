import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeRole, encodeSettings } from "@/lib/access/codec";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { checkAccess } from "@/lib/guard";

import { handleOf, PUBLIC } from "../access/handle";
import { createStillChain } from "../access/stillChain";
import { oneTime, stream } from "../access/terms";
import { pick, providerOf, startIndexer } from "../indexer/indexer";
import { DAY } from "../support/chain";
import { RELEASES } from "./releases";

for (const release of RELEASES) {
  const chain = await createStillChain(accessRegistryAbi);
  const { contracts } = await release.deploy(providerOf(chain));
  const registry = chain.contractAt(contracts.AccessRegistry, accessRegistryAbi);
  const world = { chain, registry, contracts };
  const [, holder, alice, bob, carol] = chain.accounts;

  async function open() {
    const roles = [
      { id: 1, name: "Paid", terms: stream() },
      { id: 2, name: "Friend", terms: oneTime({ price: 0n }), invitationOnly: true },
    ];
    const config = { uri: "", modules: [], settings: encodeSettings(PUBLIC) };
    await registry
      .by(holder)
      .mint({ ...config, roles: roles.map((one) => encodeRole(contracts, one)) });
    const id = await registry.read.accessCount();
    return handleOf(world, { id, holder, roles, settings: PUBLIC });
  }

  describe(`on ${release.name}'s registry`, () => {
    it("the indexer has one seat for each account, and keeps invitations as that registry does", async (t) => {
      const access = await open();
      await access.join(alice);
      for (const friend of [bob, carol]) {
        await registry.by(holder).invite(access.id, 2, [friend]);
        await access.join(friend, { role: 2 });
      }
      await registry.by(holder).invite(access.id, 2, [bob, carol]);
      await access.renew(bob, { role: 2 });
      await access.remove(carol);
      await chain.skip(2n * DAY);

      const indexer = await startIndexer(world);
      t.after(indexer.close);
      const path = `accesses/${access.id}`;
      const history = await indexer.list(`${path}/activity?number=0`);
      assert.deepEqual(pick(history.reverse(), "kind account quantity"), [
        ["join", alice, 1],
        ["join", bob, 1],
        ["join", carol, 1],
        ["renew", bob, 1],
        ["remove", carol, 1],
      ]);
      // Only the first release leaves them after a free renewal and a removal.
      assert.equal(
        (await indexer.list(`${path}/invitations`)).length,
        release.number === 1 ? 2 : 0,
      );
      const { flowed } = await indexer.get(`${path}/earnings`);
      assert.deepEqual(pick(flowed, "amount perDay connections"), [["2000", "1000", 1]]);
      await indexer.assertMatchesChain(access);
    });

    it("a check for a role answers from the account's one connection", async () => {
      const access = await open();
      await access.join(alice);
      const roleFor = async (roles) =>
        (await checkAccess(chain.client, { contracts, accessId: access.id, account: alice, roles }))
          .role;
      assert.deepEqual([await roleFor([1, 2]), await roleFor([2])], [1, null]);
    });
  });
}
