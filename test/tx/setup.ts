import { createPublicClient, createWalletClient, custom, encodeFunctionData } from "viem";
import { hardhat } from "viem/chains";

import { describeCall } from "@/lib/chain/call";
import { explainError } from "@/lib/errors/explainError";
import { getCurrency } from "@/lib/money/currency";
import { executeCall } from "@/lib/tx/executeCall";
import { createChain } from "@/test/support/chain";

export const PRICE = 200_000_000n;

/** A till, a funded payer, and a node and a wallet whose answers a test can replace by method. */
export async function setUp(tokenName = "DemoDollar") {
  const chain = await createChain();
  const [, payer, other] = chain.wallets;
  const account = payer.account.address;
  const till = await chain.viem.deployContract("Till");
  const token = await chain.viem.deployContract(tokenName);
  await token.write.mint([account, 5n * PRICE]);

  const [node, wallet, prompts, seen] = [{}, {}, [], []];
  const transport = (overrides, log) =>
    custom(
      {
        request({ method, params }) {
          if (/send|sign/.test(method)) log?.push(method);
          const pass = (changed = params) =>
            chain.connection.provider.request({ method, params: changed });
          return overrides[method] ? overrides[method](params, pass) : pass();
        },
      },
      { retryCount: 0 },
    );
  const client = createPublicClient({
    chain: hardhat,
    transport: transport(node),
    pollingInterval: 2,
    cacheTime: 0,
  });
  const context = {
    client,
    account,
    wallet: createWalletClient({ transport: transport(wallet, prompts) }),
    onProgress: (progress) => seen.push(progress),
  };

  const pay = ({ currency = token.address, amount = PRICE, permit = false } = {}) =>
    describeCall({
      address: till.address,
      abi: till.abi,
      functionName: "pay",
      args: [currency, amount],
      spend: { currency, amount },
      withPermit: permit
        ? ({ deadline, v, r, s }) =>
            encodeFunctionData({
              abi: till.abi,
              functionName: "payWithPermit",
              args: [currency, amount, deadline, v, r, s],
            })
        : undefined,
    });

  return {
    chain,
    payer,
    other,
    account,
    till,
    token,
    node,
    wallet,
    prompts,
    seen,
    context,
    pay,
    run: (call, extra = {}) => executeCall({ ...context, ...extra }, call),
    steps: () => seen.at(-1).steps,
    takings: () => token.read.balanceOf([till.address]),
    allowance: () => token.read.allowance([account, till.address]),
    /** The sentence that a write fails with. */
    failure: (running) =>
      running.then(
        () => "It succeeded.",
        (error) =>
          explainError(error, {
            currency: token.address,
            getCurrency: (address) => getCurrency(client, { address, known: [address] }),
          }),
      ),
  };
}

/** A progress listener that acts once, the first time that the condition holds. */
export function once(condition, act) {
  let hasActed = false;
  return (progress) => {
    if (hasActed || !condition(progress)) return;
    hasActed = true;
    void act(progress);
  };
}
