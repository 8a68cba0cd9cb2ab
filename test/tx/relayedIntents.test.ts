// Promise 12, for a payment that is signed and handed to the relayer.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { serializeErc6492Signature, toHex } from "viem";

import { relayCall } from "@/lib/relay/relayCall";
import { fromDatabase } from "@/server/db/database";
import { sendings } from "@/server/relay/tables";

import { asked, HIGHER_FEES, holdBlocks, refusal, setUp, SEVEN } from "./mishaps";
import { chain, contracts, newKey, PAYERS, useRelayer, withDelegate } from "./payers";
import { until } from "./tabs";

describe("the relayer", () => {
  useRelayer();

  it("is waited for while it is busy, and offered the same signed call", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
    const busy = [429, 503].map((status) => refusal(status, "Busy.", { "retry-after": "1" }));
    const phases = [];
    const tab = openTab((request, pass) => {
      if (request.party !== "site") return pass();
      phases.push(tab.phase());
      return busy.shift() ?? pass();
    });
    await tab.click(SEVEN);
    assert.deepEqual(phases, ["queued", "queued", "queued"]);
    assert.deepEqual([await paid(), asked(tab, "eth_signTypedData_v4")], [7n, 2]);
  });

  it("may refuse what it has never stored, which ends the write", async (t) => {
    const { openTab, stored } = await setUp(t, await PAYERS["the relayer"]());
    const answers = [
      refusal(429, "Busy.", { "retry-after": "1" }),
      refusal(422, "It is sold out."),
    ];
    const tab = openTab((request, pass) => (request.party === "site" ? answers.shift() : pass()));
    await tab.click(SEVEN);
    assert.deepEqual([tab.record().error, stored.size], ["It is sold out.", 0]);
  });

  it("takes a request that was repeated on the way for one", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
    let answer;
    const tab = openTab(async (request, pass) => {
      // The page's own looking is held up, so that the second answer comes first.
      if (request.party !== "site") return Promise.resolve(answer).then(() => pass());
      return (answer = pass().then(() => pass()));
    });
    await tab.click(SEVEN);
    assert.deepEqual([(await answer).status, await paid(), tab.record().status], [200, 7n, "done"]);
  });

  it("may store a call and die, and whatever it says then, the call is paid once", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
    await holdBlocks();
    let isStored = false;
    const tab = openTab(async (request, pass) => {
      if (request.party !== "site") return pass();
      if (isStored)
        return refusal(402, "This site has paid all the network fees that it can today.");
      isStored = (await pass()).ok;
      return refusal(503, "It could not be sent just now. Try again.");
    });
    const running = tab.click(SEVEN);
    await until(() => asked(tab, "relay") > 2);
    assert.equal(tab.phase(), "unknown");
    await chain.skip(0n);
    await running;
    assert.deepEqual([await paid(), await fromDatabase((db) => db.$count(sendings))], [7n, 1]);
  });

  it("may fail because someone else sent the signed call first, which is a success", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
    const stranger = await newKey();
    await holdBlocks();
    const first = openTab();
    void first.click(SEVEN);
    const { hash, request } = await until(
      () => first.record().intent?.hash && first.record().intent,
    );
    first.close();
    const { to, data } = relayCall({ contracts, signed: request.body });
    await stranger.sendTransaction({ to, data, gas: 1_000_000n, ...HIGHER_FEES });
    await chain.skip(0n);
    assert.equal((await chain.client.getTransactionReceipt({ hash })).status, "reverted");
    assert.deepEqual([(await openTab().ended()).status, await paid()], ["done", 7n]);
  });
});

describe("a smart wallet with USDC and no ETH", () => {
  useRelayer();

  it("is recognised at its first signature if it is not deployed yet", async (t) => {
    const { payer, openTab } = await setUp(t, await PAYERS["the relayer"]());
    const owner = await newKey();
    payer.methods.eth_signTypedData_v4 = async (_, typed) =>
      serializeErc6492Signature({
        address: owner.account.address,
        data: "0x1234",
        signature: await owner.signTypedData(JSON.parse(typed)),
      });
    const tab = openTab();
    await tab.click(SEVEN);
    assert.match(tab.record().error, /smart wallet.*Nothing was paid.*in its own way/);
    assert.deepEqual([asked(tab, "eth_signTypedData_v4"), asked(tab, "relay")], [1, 0]);
  });

  it("is recognised if its delegate takes no bare signature, and then sends in its own way", async (t) => {
    const { payer, openTab, paid } = await setUp(t, await withDelegate(0n));
    const tab = openTab();
    await tab.click(SEVEN);
    assert.deepEqual([tab.record().problem, asked(tab, "relay")], ["smartWallet", 0]);

    const sendCalls = payer.methods.wallet_sendCalls;
    payer.methods.wallet_sendCalls = async (batch) => {
      // Its maker pays the fee.
      await chain.rpc("hardhat_setBalance", payer.address, toHex(10n ** 18n));
      return sendCalls(batch);
    };
    await tab.click(SEVEN, { relayed: false });
    assert.equal(await paid(), 7n);
  });
});
