// What can befall a payment on its way, and a payer to whom it happens.

import { chain, dollarsOf, topUpOf, usdc } from "./payers";
import { openBrowser, until } from "./tabs";

export const SEVEN = topUpOf(7n);
export const HIGHER_FEES = { maxFeePerGas: 10n ** 11n, maxPriorityFeePerGas: 10n ** 11n };
/** Of the payment itself, and not of its approval. */
export const isHandOver = ({ party, method, params }) =>
  party === "site" ||
  method === "wallet_sendCalls" ||
  (method === "eth_sendTransaction" && params[0].to !== usdc.address);

export async function setUp(t, payer) {
  const before = await dollarsOf(payer.address);
  return {
    payer,
    paid: async () => before - (await dollarsOf(payer.address)),
    ...(await openBrowser(t, payer)),
  };
}

/** A line on which `act` takes the place of the first hand-over. */
export function atHandOver(act) {
  let hasActed = false;
  return (request, pass) => {
    if (hasActed || !isHandOver(request)) return pass();
    hasActed = true;
    return act(request, pass);
  };
}
export const losesAnswerInPool = () =>
  atHandOver((request, pass) =>
    holdBlocks()
      .then(() => pass())
      .then(() => Promise.reject(request.lost())),
  );
export const never = () => new Promise(() => {});
export const refusal = (status, error, headers = {}) =>
  Response.json({ error }, { status, headers });
export const holdBlocks = () => chain.rpc("evm_setAutomine", false);
export const asked = (tab, method) =>
  tab.requests.filter((request) => request.method === method).length;

/** Lets a tab look this many more times. */
export async function letLook(tab, times) {
  const before = asked(tab, "eth_getBlockByNumber");
  await until(() => asked(tab, "eth_getBlockByNumber") >= before + times);
}
