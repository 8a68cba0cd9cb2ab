import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { getAddress } from "viem";

import demo from "@/ignition/modules/demo";
import { createGuard } from "@/lib/gate/guard";
import { signPass } from "@/lib/gate/pass";
import { closeDatabase } from "@/lib/server/db/database";
import { DAY, oneTime } from "@/test/access/setup";
import * as releasedSdk from "@/test/fixtures/release-1/sdk.js";
import { Browser, getServer, ORIGIN } from "@/test/gate/server";
import { DOLLARS } from "@/test/release/history";
import { assertKeeps } from "@/test/release/keeps";
import { deployRelease } from "@/test/release/release";
import { PEOPLE } from "@/test/release/stage";
import { transcribe } from "@/test/release/transcript";

const releasedContracts = async ({ provider }) => (await deployRelease(provider)).contracts;

async function todaysContracts({ ignition }) {
  const deployed = Object.entries(await ignition.deploy(demo));
  return Object.fromEntries(deployed.map(([name, { address }]) => [name, getAddress(address)]));
}

describe("a month of use gives the release's reads, events, refusals and sums", () => {
  let released;
  before(async () => (released = await transcribe(releasedSdk, releasedContracts)));

  async function assertSameAsReleased({ sdk, client, contracts, steps }) {
    assert.equal(steps.length, released.steps.length);
    for (const [index, { name, seen }] of released.steps.entries()) {
      assertKeeps(steps[index].seen, seen, `step ${index}, ${name}`);
    }

    const currency = contracts.DemoDollar;
    const dollarsOf = async (account) =>
      (await sdk.getCurrencyBalance(client, { currency, account })) +
      (await sdk.getCredit(client, { contracts, currency, account }));
    // Two tickets with tax, two stages less the ruling, rent and the deposit's lost part, a tour.
    const spent = 3_300n + 4_400n + (8_000n - 1_500n) + (5_000n + 800n) + 4_000n;
    assert.deepEqual(
      await Promise.all([PEOPLE.member, PEOPLE.holder, PEOPLE.taxman].map(dollarsOf)),
      [DOLLARS - spent, 7_000n, 700n],
    );
  }

  it("with the release's SDK on today's contracts", async () => {
    await assertSameAsReleased(await transcribe(releasedSdk, todaysContracts));
  });

  it("with today's SDK, and so the app's own calls, on the release's contracts", async () => {
    // The SDK's bundler would fill this in.
    globalThis.BUILT_IN_ADDRESSES = {};
    const todaysSdk = await import("@/sdk/src/index");
    await assertSameAsReleased(await transcribe(todaysSdk, releasedContracts));
  });
});

describe("the release's SDK", () => {
  let server, ref;
  before(async () => {
    server = await getServer();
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
      assert.deepEqual(await releasedSdk.checkAccess(chain.client, { ...ref, account }), expected);
    }
  });

  it("signs passes that today's door admits, for members alone", async () => {
    const holder = await server.signedIn(server.holder);
    const verdicts = [];
    for (const account of [server.alice, server.bob]) {
      const scope = { ...ref, audience: releasedSdk.DOOR_AUDIENCE };
      const pass = await releasedSdk.signPass(server.signerOf(account), scope);
      const { body } = await holder.ask("POST", `access/${ref.accessId}/door`, { pass });
      verdicts.push(`${body.admitted} ${body.reason}`);
    }
    assert.deepEqual(verdicts, ["true connected", "false notMember"]);
  });

  it("passes today's guard, and its guard takes today's passes", async () => {
    for (const [sign, create] of [
      [releasedSdk.signPass, createGuard],
      [signPass, releasedSdk.createGuard],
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
});
