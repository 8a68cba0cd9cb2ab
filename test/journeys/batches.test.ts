// Work that is too much for one transaction, under today's gas rules and under Amsterdam's.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { maxUint256, parseEther } from "viem";

import {
  getAccess,
  getInvitations,
  getMintedAccessId,
  invite,
  mintAccess,
  setRole,
} from "@/lib/access";
import { collectInBatches } from "@/lib/access/settling";
import { splitMint } from "@/lib/create/splitMint";
import { addToList, areOnList, createAddressList, getCreatedModuleAddress } from "@/lib/modules";
import { send, sendAll } from "@/lib/tx/send";
import { oneTime, percentFee, stages, stream } from "@/test/access/terms";
import { PUBLIC, setUpWorld } from "@/test/journeys/setup";
import { addresses } from "@/test/modules/setup";
import { DAY } from "@/test/support/chain";

const LONG_NAME = "n".repeat(64);

for (const evm of ["osaka", "amsterdam"]) {
  describe(`batches on ${evm}`, () => {
    let world, client, contracts;
    before(async () => ({ client, contracts } = world = await setUpWorld(evm)));
    after(() => world.stop());

    /** New storage costs about five times as much under Amsterdam's rules. */
    function expectParts(receipts) {
      assert.ok(evm === "osaka" ? receipts.length === 1 : receipts.length > 1);
      assert.ok(receipts.length <= 6, `${receipts.length} transactions`);
      assert.ok(receipts.every(({ gasUsed }) => gasUsed < 2n ** 24n));
    }

    it("invite 400 addresses", async () => {
      const { holder, ref } = await world.open(oneTime(), {
        settings: { accessibility: "protected" },
      });
      const accounts = addresses(400);
      expectParts(await sendAll(holder, [invite({ ...ref, role: 1, accounts })]));
      assert.deepEqual(await getInvitations(client, { ...ref, accounts }), Array(400).fill([1]));
    });

    it("add 400 addresses to a list", async () => {
      const owner = await world.newPerson();
      const creation = createAddressList({
        address: contracts.ModuleFactory,
        name: "Guests",
        isInclusive: true,
      });
      const address = getCreatedModuleAddress(contracts.ModuleFactory, await send(owner, creation));
      const list = { address, accounts: addresses(400) };
      expectParts(await sendAll(owner, [addToList(list)]));
      assert.deepEqual(await areOnList(client, list), Array(400).fill(true));
    });

    it("are not parted to get round a refusal", async () => {
      const { ref } = await world.open(oneTime());
      const stranger = await world.newPerson();
      const call = invite({ ...ref, role: 1, accounts: addresses(400) });
      await assert.rejects(sendAll(stranger, [call]), /NotHolder/);
      assert.equal(await client.getTransactionCount(stranger), 0);
    });

    it("withdraw from 100 streams with four deductive fees", async () => {
      const fees = addresses(4, 1_000).map((taker) => percentFee(taker, 500n, "deductive"));
      const terms = stream({ rate: parseEther("1"), minimum: parseEther("1") });
      const access = await world.open(terms, { fees });
      const accounts = [];
      while (accounts.length < 100) {
        const member = await world.newPerson();
        await access.join(member);
        accounts.push(member.address);
      }
      await world.mineAt((await client.getBlock()).timestamp + DAY);

      const { address: to } = await world.newPerson();
      await client.setBalance({ address: to, value: 0n });
      const collection = { ...access.ref, accounts, currency: terms.currency, to };
      await sendAll(access.holder, collectInBatches(collection));
      assert.equal(await client.getBalance({ address: to }), parseEther("80"));
    });

    const proof = () => ({
      kind: "erc1155Balance",
      target: world.currency,
      id: maxUint256,
      minimum: maxUint256,
    });
    const longStages = Array(32).fill({ name: LONG_NAME, amount: 1n, deliveryWindow: DAY });
    const MINTS = {
      "plain roles": () => ({ role: { terms: oneTime() } }),
      "roles with 8 proofs": () => ({
        role: {
          terms: stream(),
          proofs: { list: Array(8).fill(proof()), required: 1, continuous: true },
        },
      }),
      "roles of 32 stages": () => ({ role: { terms: stages({ stages: longStages }) } }),
      "roles, after the longest URI": () => ({
        role: { terms: oneTime() },
        uri: "u".repeat(8_192),
      }),
    };
    for (const [name, plan] of Object.entries(MINTS)) {
      it(`mint as many as fit of 255 ${name}`, async () => {
        const holder = await world.newPerson();
        const { role, uri = "" } = plan();
        const roles = Array.from({ length: 255 }, (_, index) => ({
          id: index + 1,
          name: LONG_NAME,
          ...role,
        }));
        const sender = { client, account: holder.address };
        const { first, later } = await splitMint(sender, {
          contracts,
          settings: PUBLIC,
          uri,
          roles,
        });
        assert.deepEqual([...first.roles, ...later], roles);

        const receipt = await send(holder, mintAccess(first));
        assert.ok(
          receipt.gasUsed > 6_500_000n,
          `${first.roles.length} roles took ${receipt.gasUsed}`,
        );
        const ref = { contracts, accessId: getMintedAccessId(contracts, receipt) };
        await send(holder, setRole({ ...ref, role: later[0] }));
        assert.equal((await getAccess(client, ref)).roles.length, first.roles.length + 1);
      });
    }
  });
}
