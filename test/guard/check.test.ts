import assert from "node:assert/strict";
import { before, describe, it } from "node:test";

import { createClient, custom, toHex } from "viem";

import { checkAccess } from "@/lib/guard";

import { DAY, oneTime, stream } from "../access/setup";
import { Browser, getServer } from "../support/server";

const NO = { connected: false, role: null, until: null };

describe("the check route", () => {
  let server;
  before(async () => (server = await getServer()));
  const ask = (id, account) => new Browser().get(`access/${id}/check?account=${account}`);

  it("gives the role and the end in one eth_call, and follows the chain at once", async () => {
    const { open, chain, provider, alice, bob, carol } = server;
    const access = await open(stream(), { more: [{ id: 7, terms: oneTime({ duration: 0n }) }] });
    const until = Number(chain.now() + 7n * DAY);
    await access.join(alice);
    await access.join(bob, { role: 7 });

    provider.calls.length = 0;
    const { status, headers, body } = await ask(access.id, alice.toLowerCase());
    assert.deepEqual([status, body], [200, { connected: true, role: 1, until }]);
    assert.deepEqual(
      provider.calls.map(({ method }) => method),
      ["eth_call"],
    );
    assert.equal(headers.get("cache-control"), "no-store");
    assert.deepEqual((await ask(access.id, bob)).body, { connected: true, role: 7, until: null });
    assert.deepEqual((await ask(access.id, carol)).body, NO);

    await access.leave(alice);
    assert.deepEqual((await ask(access.id, alice)).body, NO);
  });

  it("sees a stream run out on a local node that has mined nothing since", async () => {
    const { open, chain, alice } = server;
    const access = await open(stream());
    await access.join(alice);
    await chain.rpc("evm_setNextBlockTimestamp", toHex(chain.now() + 7n * DAY));
    assert.equal(await access.isConnected(alice), true);
    assert.deepEqual((await ask(access.id, alice)).body, NO);
    await chain.skip(7n * DAY);
  });

  it("does not let another chain's old block outlast a connection", async (t) => {
    const { open, chain, contracts, alice } = server;
    const access = await open(stream());
    await access.join(alice);
    const end = Number(chain.now() + 7n * DAY);
    const client = createClient({ transport: custom(chain.client) });
    const connectedAt = async (seconds) => {
      const clock = t.mock.method(Date, "now", () => seconds * 1_000);
      const check = await checkAccess(client, { contracts, accessId: access.id, account: alice });
      clock.mock.restore();
      return check.connected;
    };
    assert.deepEqual([await connectedAt(end - 1), await connectedAt(end)], [true, false]);
  });

  it("throws, and never says no, at an address that is no registry", async () => {
    const { chain, contracts, alice } = server;
    const check = (AccessRegistry, account = alice) =>
      checkAccess(chain.client, { contracts: { AccessRegistry }, accessId: 1n, account });
    await assert.rejects(check(alice), /No access registry answered/);
    await assert.rejects(check(contracts.StreamModel), /revert/i);
    await assert.rejects(check(contracts.AccessRegistry, `${alice}00`), /is invalid/);
  });

  it("names what is wrong with bad input", async () => {
    const { alice, bob } = server;
    const misspelt = alice.replace(/[a-f]/, (letter) => letter.toUpperCase());
    for (const [id, account, status, cause] of [
      ["abc", alice, 400, /access id must be a whole number/],
      ["-1", alice, 400, /access id/],
      ["1.0", alice, 400, /access id/],
      [2n ** 256n, alice, 400, /access id/],
      [1, "", 400, /missing/],
      [1, "alice.eth", 400, /starts with 0x/],
      [1, alice.slice(0, -1), 400, /Too short/],
      [1, misspelt, 400, /checksum/],
      [1, `${alice}&account=${bob}`, 400, /one account/],
      [0, alice, 404, /no access 0/],
      [2n ** 256n - 1n, alice, 404, /no access/],
    ]) {
      const answer = await ask(id, account);
      assert.equal(answer.status, status, `${id} ${account}`);
      assert.match(answer.body.error, cause);
    }
  });

  for (const fault of ["hangUp", "error"]) {
    it(`is a 503, with no yes, no or RPC address, when the chain fails: ${fault}`, async () => {
      const access = await server.open(oneTime());
      await access.join(server.alice);
      await server.whileDown(fault, async () => {
        const { status, body } = await ask(access.id, server.alice);
        assert.deepEqual([status, Object.keys(body)], [503, ["error"]]);
        assert.doesNotMatch(body.error, /secret-key|127\.0/);
      });
      assert.equal((await ask(access.id, server.alice)).body.connected, true);
    });
  }
});
