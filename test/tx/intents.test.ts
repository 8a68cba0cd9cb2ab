// Promise 12, where wallets, nodes and other tabs each do their worst.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";

import { keccak256 } from "viem";

import { readRecord } from "@/hooks/write/writeRecord";
import { send } from "@/lib/tx/send";

import {
  asked,
  atHandOver,
  holdBlocks,
  isHandOver,
  letLook,
  losesAnswerInPool,
  never,
  refusal,
  setUp,
  SEVEN,
} from "./mishaps";
import { chain, dollarsOf, PAYERS, topUpOf, usdc, useRelayer } from "./payers";
import { ID, until } from "./tabs";

describe("an answer that is lost after the payment took effect", () => {
  useRelayer();

  for (const way of ["a wallet", "a batch", "the relayer", "a passkey", "a Safe's second owner"]) {
    it(`from ${way} is called unknown, bars a retry, and leaves a second top-up possible`, async (t) => {
      const { openTab, paid } = await setUp(t, await PAYERS[way]());
      const tab = openTab(losesAnswerInPool());
      const phases = new Set();
      tab.store.writes.subscribe(() => phases.add(tab.phase()));
      const first = tab.click(SEVEN);
      await until(() => phases.has("unknown"));
      await tab.click(SEVEN);
      await chain.rpc("evm_setAutomine", true);
      await chain.skip(0n);
      assert.equal((await first).length, 1);

      await tab.click(SEVEN);
      assert.deepEqual(
        [await paid(), tab.record().status, tab.record().wasRetried],
        [7n, "done", true],
      );
      tab.store.dismissWrite(ID);
      await tab.click(SEVEN);
      await tab.click(SEVEN);
      assert.equal(await paid(), 21n);
    });
  }

  it("is found though the wallet never answers at all", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
    const tab = openTab(atHandOver((_, pass) => pass().then(never)));
    await tab.click(SEVEN);
    assert.deepEqual([await paid(), tab.record().status], [7n, "done"]);
  });

  it("is no failure when the wallet's own repeat is told that the nonce is too low", async (t) => {
    const { payer, openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
    payer.methods.wallet_sendTransaction = payer.methods.eth_sendTransaction;
    const tooLow = { code: -32_000, message: "nonce too low" };
    const tab = openTab(atHandOver((_, pass) => pass().then(() => Promise.reject(tooLow))));
    await tab.click(SEVEN);
    assert.deepEqual([await paid(), tab.record().status], [7n, "done"]);
  });

  it("is found behind other transactions that took the nonce we guessed", async (t) => {
    const { payer, openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
    const tab = openTab(
      atHandOver(async (request, pass) => {
        for (let other = 0; other < 6; other++)
          await payer.key.sendTransaction({ to: chain.accounts[9], value: 1n });
        await pass();
        throw request.lost();
      }),
    );
    await tab.click(SEVEN);
    assert.deepEqual([await paid(), tab.record().status], [7n, "done"]);
  });

  for (const [history, most] of [
    ["its old state", 0],
    ["only logs, 10 blocks at a time", 80],
  ]) {
    it(`is found 400 blocks later, a minute and more on Base, on a node that has ${history}`, async (t) => {
      const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
      const mine = async () => {
        for (let block = 0; block < 200; block++) await chain.skip(0n);
      };
      const first = openTab(atHandOver((_, pass) => (first.close(), mine().then(pass).then(mine))));
      await first.click(SEVEN);
      await until(async () => (await paid()) === 7n);
      const mined = await chain.client.getBlockNumber();
      await until(async () => (await chain.client.getBlockNumber()) > mined + 20n || mine());

      const tab = openTab(async ({ method, params: [filter, block] }, pass) => {
        const isWide = method === "eth_getLogs" && filter.toBlock - filter.fromBlock >= 10;
        const isOld =
          method === "eth_call" && BigInt(block) < (await chain.client.getBlockNumber()) - 8n;
        if (isWide || (isOld && most > 0)) throw { code: -32_000, message: "Not on your plan" };
        return pass();
      });
      assert.equal((await tab.ended()).status, "done");
      assert.ok(asked(tab, "eth_getLogs") <= most, `${asked(tab, "eth_getLogs")} searches`);
    });
  }
});

describe("an intent that the network does not show", () => {
  useRelayer();

  it("is not dropped by many quick blocks, nor while a speed-up waits in the pool", async (t) => {
    const { payer, openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
    const tab = openTab(atHandOver(async () => keccak256("0x01")));
    const running = tab.click(SEVEN);
    await until(() => tab.record().intent?.hash === keccak256("0x01"));
    for (let block = 0; block < 30; block++) await Promise.all([chain.skip(0n), letLook(tab, 1)]);
    assert.notEqual(tab.phase(), "dropped");
    await chain.skip(60n);
    await until(() => tab.phase() === "dropped");

    await holdBlocks();
    const { to, data } = tab.record().intent;
    await payer.key.sendTransaction({ to, data });
    await until(() => tab.phase() !== "dropped");
    await chain.skip(0n);
    await running;
    assert.equal(await paid(), 7n);
  });

  it("ends at once if the wallet refuses it, and leaves nothing stored", async (t) => {
    const { openTab, stored } = await setUp(t, await PAYERS["a wallet"]());
    for (const [error, words] of [
      [{ code: 4_001, message: "User rejected the request." }, /You declined/],
      [{ code: -32_002, message: "Already processing" }, /has a request open/],
      [{ code: -32_000, message: "insufficient funds for gas" }, /can't cover the network fee/],
    ]) {
      const tab = openTab(atHandOver(() => Promise.reject(error)));
      await tab.click(SEVEN);
      assert.match(tab.record().error, words);
      assert.equal(stored.size, 0);
    }
  });

  it("ends when its signature has expired, and can then be paid", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["the relayer"]());
    const tab = openTab((request, pass) =>
      request.party === "site" ? refusal(500, "It failed.") : pass(),
    );
    void tab.click(SEVEN);
    await until(() => tab.phase() === "unknown");
    await chain.skip(3_601n);
    assert.match((await tab.ended()).error, /expired.*Nothing was paid/);
    await openTab().click(SEVEN);
    assert.equal(await paid(), 7n);
  });
});

describe("a second tab", () => {
  useRelayer();

  /** The first tab's wallet has its prompt open, until `answer`. */
  async function openBoth(t) {
    const setup = await setUp(t, await PAYERS["a wallet"]());
    const { promise, resolve: answer } = Promise.withResolvers();
    const first = setup.openTab(atHandOver((_, pass) => promise.then((how) => how(pass))));
    const second = setup.openTab();
    void first.click(SEVEN);
    await until(() => first.requests.some(isHandOver));
    return { ...setup, first, second, answer };
  }

  it("waits for the first one's payment, under any button's name", async (t) => {
    const { first, second, answer, paid } = await openBoth(t);
    await second.click(SEVEN);
    await second.click(SEVEN, { id: "unnamed" });
    assert.deepEqual(
      [second.phase(), second.record("unnamed").problem],
      ["unknown", "alreadyPending"],
    );
    answer((pass) => pass());
    await Promise.all([first.ended(), second.ended()]);
    await second.click(SEVEN, { id: "unnamed" });
    assert.deepEqual([await paid(), second.record("unnamed").wasRetried], [7n, true]);
  });

  it("is free again once the first one's prompt is declined", async (t) => {
    const { second, answer, paid } = await openBoth(t);
    await second.click(SEVEN);
    answer(() => Promise.reject({ code: 4_001, message: "User rejected the request." }));
    await until(() => !second.record());
    await second.click(SEVEN);
    assert.equal(await paid(), 7n);
  });
});

describe("a write of two parts", () => {
  useRelayer();

  for (const when of ["in the first", "between them"]) {
    it(`pays each once after a reload ${when}`, async (t) => {
      const { openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
      const calls = [SEVEN, topUpOf(100n)];
      const first = openTab(async (request, pass) => {
        const isNow =
          when === "in the first" ? isHandOver(request) : first.record()?.batch?.done === 1;
        if (isNow) first.close();
        return pass();
      });
      await first.click(calls);
      await until(async () => (await paid()) === 7n);
      const second = openTab();
      if (when === "in the first") assert.equal((await second.ended()).status, "interrupted");
      assert.equal((await second.click(calls)).length, 2);
      assert.equal(await paid(), 107n);
    });
  }
});

describe("the SDK's `send`", () => {
  it("gives the receipt of a transaction whose hash the node never returned", async () => {
    const { key, address } = await PAYERS["a wallet"]();
    const before = await dollarsOf(address);
    async function sendTransaction(request) {
      const hash = await key.sendTransaction(request);
      if (request.to === usdc.address) return hash;
      throw new Error("socket hang up");
    }
    const receipt = await send({ ...key, sendTransaction }, SEVEN);
    assert.deepEqual([receipt.status, before - (await dollarsOf(address))], ["success", 7n]);
  });
});

describe("a write that the first release stored", () => {
  it("opens as an intent with its hash and nonce", () => {
    const { localStorage } = JSON.parse(
      readFileSync("test/fixtures/release-1/browser.json", "utf8"),
    );
    const { intent, progress } = readRecord(localStorage["latchkey.write.v1.join-1"]);
    assert.deepEqual(
      [intent.hash.slice(0, 10), intent.nonce, intent.afterBlock, progress.phase],
      ["0xc612b3b8", 0, 103n, "mining"],
    );
  });
});

describe("a last part that may be declined, as a renewal on contracts with no multicall", () => {
  it("leaves the payment done, and says what was left out", async (t) => {
    const { openTab, paid } = await setUp(t, await PAYERS["a wallet"]());
    const tab = openTab(async (request, pass) => {
      if (request.method !== "eth_sendTransaction" || (await paid()) === 0n) return pass();
      throw Object.assign(new Error("User rejected the request."), { code: 4001 });
    });
    await tab.click([SEVEN, { ...topUpOf(5n), ifDeclined: "It won't renew" }], { relayed: false });
    const { status, doneMessage } = tab.record();
    assert.deepEqual([status, doneMessage, await paid()], ["done", "It won't renew", 7n]);
  });
});
