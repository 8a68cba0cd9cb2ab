import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { createClient, custom } from "viem";
import { hardhat } from "viem/chains";

import { checkAccess, createGuard, DOOR_AUDIENCE, signPass } from "@/lib/guard";
import { closeDatabase } from "@/server/db/database";

import { DAY, oneTime } from "../access/setup";
import { dateOf, selling } from "../support/selling";
import { Browser, getServer, ORIGIN } from "../support/server";

describe("the gate, for an account with several connections", () => {
  let server, chain, alice, holder;
  before(async () => {
    server = await getServer();
    ({ chain, alice } = server);
    holder = await server.signedIn(server.holder);
  });
  after(closeDatabase);

  /** Role 1 lasts 30 days, role 2 sells seats for ever, and role 3 is an event in 10 days. */
  async function setUp(options?) {
    const access = await server.open(oneTime(), options);
    const shop = selling(server, access);
    const date = dateOf(chain.now() + 10n * DAY, chain.now() + 11n * DAY);
    await shop.setOptions({ id: 2, terms: oneTime({ price: 10n, duration: 0n }) });
    await shop.setOptions({ id: 3, terms: oneTime({ price: 10n, duration: DAY }) }, { date });
    const ref = { contracts: server.contracts, accessId: access.id };
    const passFor = (audience) =>
      signPass(server.signerOf(alice), { ...ref, chainId: hardhat.id, audience });
    const scan = async () =>
      (await holder.ask("POST", `access/${access.id}/door`, { pass: await passFor(DOOR_AUDIENCE) }))
        .body;
    return { access, shop, ref, passFor, scan };
  }

  it("checks any role among them, with a second call only when the first will not do", async () => {
    const { access, shop } = await setUp();
    await access.join(alice);
    await shop.buy(alice, 1, 10n, { role: 2 });
    await shop.buy(alice, 2, 10n, { role: 3 });
    const route = `access/${access.id}/check?account=${alice}`;
    async function ask(query) {
      server.provider.calls.length = 0;
      const { body } = await new Browser().get(route + query);
      return [body.role, server.provider.calls.length];
    }
    assert.deepEqual(await ask(""), [1, 1]);
    assert.deepEqual(await ask("&role=1"), [1, 1]);
    assert.deepEqual(await ask("&role=2"), [2, 2]);
    assert.deepEqual(await ask("&role=3"), [null, 2]);
    assert.deepEqual(await ask("&role=3&role=2"), [2, 2]);
    await access.leave(alice);
    assert.deepEqual(await ask(""), [2, 1]);

    for (const role of ["", "0", "256", "1,2"]) {
      const { status, body } = await new Browser().get(`${route}&role=${role}`);
      assert.deepEqual(
        [status, body.error],
        [400, "The role must be a whole number from 1 to 255."],
      );
    }
  });

  it("looks past a first connection that has lapsed since the chain's last block", async (t) => {
    const { access, shop, ref } = await setUp();
    await access.join(alice);
    await shop.buy(alice, 1, 10n, { role: 2 });
    t.mock.method(Date, "now", () => Number(chain.now() + 30n * DAY) * 1_000);
    const client = createClient({ transport: custom(chain.client) });
    const check = await checkAccess(client, { ...ref, account: alice });
    assert.deepEqual(check, { connected: true, role: 2, until: null });
  });

  it("guards by any of their roles, told only the registry, and takes no outage for a no", async () => {
    const { access, shop, passFor } = await setUp();
    await access.join(alice);
    await shop.buy(alice, 1, 10n, { role: 2 });
    const headers = { authorization: `Bearer ${await passFor(ORIGIN)}` };
    async function admit(roles, client = chain.client) {
      const contracts = { AccessRegistry: server.registry.address };
      const options = { contracts, accessId: access.id, origin: ORIGIN, roles, onError() {} };
      const caller = await createGuard(client, options).admit(new Request(ORIGIN, { headers }));
      return caller.role ?? (await caller.json()).code;
    }
    assert.deepEqual([await admit([2]), await admit([3])], [2, "otherRole"]);

    const getHoldings = server.registry.data.getHoldings(access.id, alice);
    const request = (call) =>
      call.params?.[0].data === getHoldings
        ? Promise.reject({ code: -32_005, message: "limit exceeded" })
        : chain.client.request(call);
    const failing = createClient({
      chain: hardhat,
      transport: custom({ request }, { retryCount: 0 }),
    });
    assert.equal(await admit([2], failing), "chainUnavailable");
  });

  it("gives the content of each role that lets them in now", async () => {
    const { access, shop } = await setUp();
    const route = `access/${access.id}/content`;
    for (const role of [1, 2, 3]) {
      await holder.ask("PUT", `${route}/${role}`, { markdown: "Hi", links: [], revision: 0 });
    }
    const member = await server.signedIn(alice);
    const read = async () => (await member.get(route)).body.items?.map(({ role }) => role);
    await shop.buy(alice, 0, 10n, { role: 3 });
    assert.equal(await read(), undefined);
    await shop.buy(alice, 1, 10n, { role: 2 });
    await shop.buy(alice, 2, 3_000n);
    assert.deepEqual(await read(), [1, 2]);
    await shop.leave(alice, 1);
    await chain.skip(10n * DAY);
    assert.deepEqual(await read(), [1, 3]);
  });

  it("shows the door each role and its seats", async () => {
    const { access, shop, scan } = await setUp();
    await shop.buy(alice, 0, 20n, { role: 3, quantity: 2 });
    await shop.buy(alice, 1, 40n, { role: 2, quantity: 4 });
    await shop.buy(alice, 2, 3_000n);
    const { admitted, role, connections } = await scan();
    assert.deepEqual([admitted, role], [true, 2]);
    assert.deepEqual(connections, [
      { role: 2, quantity: 4, until: null },
      { role: 1, quantity: 1, until: Number(chain.now() + 30n * DAY) },
    ]);
    assert.equal((await holder.get(`access/${access.id}/check-ins`)).body.items[0].role, 2);
  });

  it("tells the door of the connection that comes nearest to letting them in", async () => {
    const token = await server.deployToken();
    const list = [{ kind: "erc20Balance", target: token.address, id: 0n, minimum: 1n }];
    const proofs = { list, required: 0, continuous: true };
    const { access, shop, scan } = await setUp({ role: { proofs } });
    await server.registry.by(alice).connect(access.id, alice, 2, 0n);
    const reasons = [(await scan()).reason];
    for (const step of [
      () => shop.buy(alice, 1, 10n, { role: 2 }).then(() => shop.leave(alice, 1)),
      () => shop.buy(alice, 1, 10n, { role: 3 }),
      () => shop.buy(alice, 2, 3_000n),
      () => token.by(alice).transfer(server.bob, 10n ** 40n),
    ]) {
      await step();
      reasons.push((await scan()).reason);
    }
    assert.deepEqual(reasons, ["notMember", "ended", "notStarted", "connected", "proofsFail"]);
  });
});
