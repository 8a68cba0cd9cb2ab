// Promise 12, for a payment that is sent in a batch.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { toHex } from "viem";
import { hardhat } from "viem/chains";
import { serialize } from "wagmi";

import { asked, HIGHER_FEES, holdBlocks, isHandOver, letLook, setUp, SEVEN } from "./mishaps";
import { chain, PAYERS, useRelayer, withDelegate } from "./payers";
import { ID, until } from "./tabs";

describe("a batch", () => {
  useRelayer();

  for (const status of [400, 500]) {
    it(`that is sped up is a success, though the wallet says ${status} with no receipt`, async (t) => {
      const { payer, openTab, paid } = await setUp(t, await withDelegate());
      await holdBlocks();
      payer.methods.wallet_getCallsStatus = () => ({ status });
      const tab = openTab();
      const running = tab.click(SEVEN);
      await until(() => asked(tab, "wallet_getCallsStatus") > 0);
      await letLook(tab, 3);
      assert.equal(tab.phase(), "unknown");

      const [{ calls }] = tab.requests.find(isHandOver).params;
      const hash = await payer.sendBatch(calls, { nonce: 0, ...HIGHER_FEES });
      await chain.skip(0n);
      assert.equal((await running)[0].transactionHash, hash);
      assert.equal(await paid(), 7n);
    });
  }

  it("that is cancelled says so", async (t) => {
    const { payer, openTab, paid } = await setUp(t, await withDelegate());
    await holdBlocks();
    payer.methods.wallet_getCallsStatus = () => ({ status: 500 });
    const tab = openTab();
    void tab.click(SEVEN);
    await until(() => tab.phase() === "unknown");
    await payer.key.sendTransaction({ to: payer.address, nonce: 0, gas: 100_000n, ...HIGHER_FEES });
    await chain.skip(0n);
    assert.deepEqual([(await tab.ended()).problem, await paid()], ["cancelled", 0n]);
  });

  it("is followed on the chain alone where each request would open the wallet", async (t) => {
    const payer = { ...(await withDelegate()), wallet: { opensOnRequest: true } };
    const { openTab, paid } = await setUp(t, payer);
    await holdBlocks();
    const first = openTab();
    void first.click(SEVEN);
    await until(() => first.phase() === "mining");
    await letLook(first, 3);
    first.close();
    const second = openTab();
    await letLook(second, 3);
    await chain.skip(0n);

    assert.deepEqual([(await second.ended()).status, await paid()], ["done", 7n]);
    const ofWallet = [...first.requests, ...second.requests].filter(
      ({ party }) => party === "wallet",
    );
    assert.equal(ofWallet.at(-1).method, "wallet_sendCalls");
  });

  for (const how of ["today", "when it was stored by its first hash"]) {
    it(`of a passkey is followed through a reload and a rise in its fee, ${how}`, async (t) => {
      const { payer, openTab, stored, paid } = await setUp(t, await PAYERS["a passkey"]());
      await holdBlocks();
      const first = openTab();
      void first.click(SEVEN);
      const { hash, carrier, afterBlock } = await until(
        () => first.record().intent?.hash && first.record().intent,
      );
      first.close();
      if (how !== "today") {
        const { to, data } = SEVEN;
        const sentBatch = {
          id: hash,
          to,
          data,
          value: 0n,
          from: payer.address,
          afterBlock,
          isSeen: true,
        };
        const progress = { steps: ["send"], current: 0, phase: "mining", sentBatch };
        const record = {
          id: ID,
          attempt: "a",
          chainId: hardhat.id,
          label: "Top up",
          status: "running",
          progress,
        };
        stored.set(`latchkey.write.v1.${ID}`, serialize(record));
      }

      const { gas, nonce } = await chain.client.getTransaction({ hash });
      await chain.rpc("hardhat_impersonateAccount", carrier.from);
      const fees = Object.fromEntries(
        Object.entries(HIGHER_FEES).map(([name, fee]) => [name, toHex(fee)]),
      );
      await chain.rpc("eth_sendTransaction", {
        ...carrier,
        gas: toHex(gas),
        nonce: toHex(nonce),
        ...fees,
      });
      await chain.skip(0n);
      assert.equal(await chain.rpc("eth_getTransactionReceipt", hash), null);
      assert.deepEqual([(await openTab().ended()).status, await paid()], ["done", 7n]);
    });
  }
});
