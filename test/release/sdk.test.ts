import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { createWalletClient, custom, parseEther, stringify, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { createGuard } from "@/lib/guard/guard";
import { signPass } from "@/lib/guard/pass";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { sendings } from "@/server/relay/tables";
import { DAY, oneTime } from "@/test/access/setup";
import { assertKeeps } from "@/test/release/keeps";
import { RELEASES } from "@/test/release/releases";
import { Browser, getServer, ORIGIN } from "@/test/support/server";

const server = await getServer();

for (const release of RELEASES) {
  describe(`${release.name}'s SDK`, () => {
    const { sdk } = release;
    let ref;
    before(async () => {
      const access = await server.open(oneTime());
      await access.join(server.alice);
      ref = { chainId: 31_337, contracts: server.contracts, accessId: access.id };
    });
    after(closeDatabase);

    it("agrees with today's check route", async () => {
      const { alice, bob, chain } = server;
      for (const [account, expected] of [
        [alice, { connected: true, role: 1, until: Number(chain.now() + 30n * DAY) }],
        [bob, { connected: false, role: null, until: null }],
      ]) {
        const { body } = await new Browser().get(`access/${ref.accessId}/check?account=${account}`);
        assertKeeps(body, expected, "the route");
        assert.deepEqual(await sdk.checkAccess(chain.client, { ...ref, account }), expected);
      }
    });

    it("signs passes that today's door admits, for members alone", async () => {
      const holder = await server.signedIn(server.holder);
      const verdicts = [];
      for (const account of [server.alice, server.bob]) {
        const scope = { ...ref, audience: sdk.DOOR_AUDIENCE };
        const pass = await sdk.signPass(server.signerOf(account), scope);
        const { body } = await holder.ask("POST", `access/${ref.accessId}/door`, { pass });
        verdicts.push(`${body.admitted} ${body.reason}`);
      }
      assert.deepEqual(verdicts, ["true connected", "false notMember"]);
    });

    it("passes today's guard, and its guard takes today's passes", async () => {
      for (const [sign, create] of [
        [sdk.signPass, createGuard],
        [signPass, sdk.createGuard],
      ]) {
        const guard = create(server.chain.client, { ...ref, origin: ORIGIN });
        async function admit(account) {
          const pass = await sign(server.signerOf(account), { ...ref, audience: ORIGIN });
          return guard.admit(new Request(ORIGIN, { headers: { authorization: `Bearer ${pass}` } }));
        }
        assert.equal((await admit(server.alice)).account, server.alice);
        assert.equal((await admit(server.bob)).status, 403);
      }
    });

    if (!release.hasSales) return;

    it("signs a call that today's relayer sends", async (t) => {
      const { chain, contracts, holder, relayer } = server;
      const token = await server.deployToken("AuthorizedToken");
      const { id: accessId } = await server.open(oneTime({ currency: token.address }));
      const account = privateKeyToAccount(generatePrivateKey());
      await token.by(holder).transfer(account.address, 5_000n);
      await chain.rpc("hardhat_setBalance", relayer, toHex(parseEther("1")));
      t.after(() => fromDatabase((db) => db.delete(sendings)));

      const wallet = createWalletClient({
        account,
        chain: hardhat,
        transport: custom(chain.provider),
      });
      const sold = { contracts, accessId };
      const call = sdk.join({
        ...sold,
        offer: await sdk.getOffer(chain.client, { ...sold, role: 1 }),
      });
      const signed = stringify(await sdk.signCall(wallet, { contracts, call }));
      await server.withWorker(
        async () => {
          const { status, body } = await new Browser().ask("POST", "relay", signed);
          assert.equal(status, 200, body.error);
          assert.equal((await chain.client.getTransactionReceipt(body)).status, "success");
        },
        { relayer },
      );
      const { connected } = await sdk.checkAccess(chain.client, {
        ...sold,
        account: account.address,
      });
      assert.deepEqual([connected, await token.read.balanceOf(account.address)], [true, 2_000n]);
    });
  });
}
