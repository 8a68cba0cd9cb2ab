// Promise 12, at each kind of request in each stage between a click and its receipt.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { canResend } from "@/lib/tx/intent";

import { chain, dollarsOf, PAYERS, topUpOf, useRelayer } from "./payers";
import { ID, openBrowser, until } from "./tabs";

const AMOUNT = 7n;
const HAS_EFFECT = /^(eth_sendTransaction|wallet_sendCalls|relay|passkeys\/calls)$/;

const HANDS_OVER = {
  "a wallet": /send signing eth_sendTransaction/,
  "a batch": /send signing wallet_sendCalls/,
  "the relayer": /send queued relay/,
  "a passkey": /send queued passkeys/,
  "a Safe's second owner": /send signing eth_sendTransaction/,
  "a Safe's signers": /approve signing eth_sendTransaction.*send signing eth_sendTransaction/,
};

/** What becomes of the request at which the line is cut. Only one with an effect has all four. */
const CUTS = {
  "never arrives": { arrives: false },
  "never arrives, and the page dies": { arrives: false, dies: true },
  "loses its answer": { arrives: true },
  "arrives, and the page dies": { arrives: true, dies: true },
};

/** Clicks, and cuts the line for good at the request that `isStep` picks. Undefined if there is none. */
async function clickAndCut(browser, payer, isStep, { arrives, dies }) {
  let [cutAt, isLost, afterCut] = [undefined, false, 0];
  let arrived = Promise.resolve();
  const tab = browser.openTab(async (request, pass) => {
    if (!cutAt && !isStep(request, tab.record()?.progress)) return pass();
    if (cutAt) afterCut += Number(isLost);
    else {
      cutAt = request;
      if (dies) tab.close();
      if (arrives) await (arrived = pass().catch(() => {}));
      isLost = true;
    }
    throw request.lost();
  });
  void tab.click(topUpOf(AMOUNT));
  // The page has had its say once it has ended, or has tried in vain for a while.
  await until(async () => {
    if (tab.phase() === "signers") await payer.letSignersAct?.();
    return tab.record()?.status !== "running" || afterCut > 20;
  });
  await arrived;
  const { status } = tab.record() ?? {};
  tab.close();
  return cutAt && { ...cutAt, status };
}

/** Someone who wants to have paid, and takes every chance to try again that the page gives. */
async function insist(tab, payer) {
  void tab.click(topUpOf(AMOUNT));
  return until(async () => {
    const { status, attempt, intent } = tab.record() ?? {};
    if (status === "done") return true;
    if (tab.phase() === "dropped" && canResend(intent))
      tab.store.updateWrite(attempt, { isResending: true });
    else if (tab.phase() === "dropped") tab.store.dismissWrite(ID);
    else if (tab.phase() === "unknown") await chain.skip(5n);
    void tab.click(topUpOf(AMOUNT));
    await payer.letSignersAct?.();
  });
}

describe("a top-up whose connection is cut, and that is tried again after a reload", () => {
  useRelayer();

  for (const [way, newPayer] of Object.entries(PAYERS)) {
    it(`is paid once through ${way}, and the page knows it`, async (t) => {
      const payer = await newPayer();
      async function tryCut(isStep, how) {
        const before = await dollarsOf(payer.address);
        const browser = await openBrowser(t, payer);
        const cut = await clickAndCut(browser, payer, isStep, CUTS[how]);
        const story = `${cut?.party}'s ${cut?.method} ${how}`;
        if (cut?.status === "failed")
          assert.equal(await dollarsOf(payer.address), before, `called failed: ${story}`);
        if (cut && cut.status !== "done") await insist(browser.openTab(), payer);
        browser.close();
        await payer.letSignersAct?.();
        assert.equal(before - (await dollarsOf(payer.address)), AMOUNT, story);
        return cut;
      }
      /** Cuts each method once in each stage, in one payment after another, until none is left. */
      async function tryEach(isKind, how) {
        const tried = new Set();
        function isNext(request, { steps = [], current = 0, phase = "starting" } = {}) {
          const step = [steps[current], phase, request.method].join(" ");
          return isKind(request) && !tried.has(step) && tried.add(step);
        }
        while (await tryCut(isNext, how));
        return [...tried];
      }

      const hasEffect = ({ method }) => HAS_EFFECT.test(method);
      for (const how of Object.keys(CUTS))
        assert.match(`${await tryEach(hasEffect, how)}`, HANDS_OVER[way]);
      const others = await tryEach((request) => !hasEffect(request), "never arrives");
      assert.ok(others.includes("send mining eth_getTransactionReceipt"), `${others}`);
    });
  }
});
