import assert from "node:assert/strict";
import { before, describe, it } from "node:test";

import { getAddress } from "viem";

import demo from "@/ignition/modules/demo";
import { assertKeeps } from "@/test/release/keeps";
import { DOLLARS, SPENT_IN_MONTH } from "@/test/release/month";
import { RELEASES } from "@/test/release/releases";
import { SPENT_ON_SALES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";
import { transcribe } from "@/test/release/transcript";

async function todaysContracts({ ignition, provider }) {
  // They land at other addresses than any release's, even while their code is the same.
  const [deployer] = await provider.request({ method: "eth_accounts" });
  await provider.request({ method: "hardhat_setNonce", params: [deployer, "0x100"] });
  const deployed = Object.entries(await ignition.deploy(demo));
  return Object.fromEntries(deployed.map(([name, { address }]) => [name, getAddress(address)]));
}

for (const release of RELEASES) {
  const releasedContracts = async ({ provider }) => (await release.deploy(provider)).contracts;

  describe(`the same calls give ${release.name}'s reads, events, refusals and sums`, () => {
    let released;
    before(async () => (released = await transcribe(release, release.sdk, releasedContracts)));

    async function assertSameAsReleased({ sdk, client, contracts, steps }) {
      assert.equal(steps.length, released.steps.length);
      for (const [index, { name, seen }] of released.steps.entries()) {
        assertKeeps(steps[index].seen, seen, `step ${index}, ${name}`);
      }

      const currency = contracts.DemoDollar;
      const dollarsOf = async (account) =>
        (await sdk.getCurrencyBalance(client, { currency, account })) +
        (await sdk.getCredit(client, { contracts, currency, account }));
      const spent = SPENT_IN_MONTH + (release.hasSales ? SPENT_ON_SALES : 0n);
      assert.deepEqual(
        await Promise.all([PEOPLE.member, PEOPLE.holder, PEOPLE.taxman].map(dollarsOf)),
        [DOLLARS - spent, 7_000n, 700n],
      );
    }

    it("with the release's SDK on today's contracts", async () => {
      await assertSameAsReleased(await transcribe(release, release.sdk, todaysContracts));
    });

    it("with today's SDK, and so the app's own calls, on the release's contracts", async () => {
      // The SDK's bundler would fill this in.
      globalThis.BUILT_IN_ADDRESSES = {};
      const todaysSdk = await import("@/sdk/src/index");
      await assertSameAsReleased(await transcribe(release, todaysSdk, releasedContracts));
    });
  });
}
