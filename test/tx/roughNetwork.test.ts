import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { createWalletClient, http, parseEther, publicActions } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { ETH } from "@/lib/chain/call";
import { send, sendAgain } from "@/lib/tx/send";
import { startRoughProvider } from "@/test/support/roughProvider";
import { once, setUp } from "@/test/tx/setup";

/** A key of the SDK's user, who reaches the chain through a provider with these faults. */
async function setUpSender(t, faults = {}) {
  const { chain, pay, till, failure } = await setUp();
  const account = privateKeyToAccount(generatePrivateKey());
  await chain.testClient.setBalance({ address: account.address, value: parseEther("1") });
  await chain.testClient.mine({ blocks: 2 });
  const provider = await startRoughProvider(chain.connection.provider, faults);
  t.after(provider.close);
  const options = { account, chain: hardhat, pollingInterval: 5, cacheTime: 0 };
  const wallet = createWalletClient({ ...options, transport: http(provider.url) });
  const reader = wallet.extend(publicActions);
  return {
    chain,
    wallet,
    failure,
    payment: pay({ currency: ETH, amount: 7n }),
    takings: () => reader.getBalance({ address: till.address }),
  };
}

describe("`send` returns once reads can see the write", () => {
  it("when the receipt comes before `latest` has its block", async (t) => {
    const { wallet, payment, takings } = await setUpSender(t, { latestLagMs: 2_000 });
    await send(wallet, payment);
    assert.equal(await takings(), 7n);
  });

  it("when some of the provider's nodes are a block behind", async (t) => {
    const { chain, wallet, payment, takings } = await setUpSender(t, { behindShare: 0.3 });
    await chain.testClient.setAutomine(false);
    const onProgress = once(
      ({ sent }) => sent?.isSeen,
      () => chain.connection.provider.request({ method: "evm_setIntervalMining", params: [300] }),
    );
    t.after(() => chain.connection.close());
    await send(wallet, payment, { onProgress });
    for (let read = 0; read < 10; read++) assert.equal(await takings(), 7n);
  });
});

describe("a dropped transaction", () => {
  async function drop(t) {
    const setup = await setUpSender(t);
    const { chain, wallet, payment } = setup;
    await chain.testClient.setAutomine(false);
    let isGone = false;
    const dropIt = once(
      ({ sent }) => sent?.isSeen,
      async ({ sent: { hash } }) =>
        (isGone = await chain.testClient.dropTransaction({ hash }).then(() => true)),
    );
    const onProgress = (progress) =>
      isGone ? chain.testClient.mine({ blocks: 1 }) : dropIt(progress);
    const running = send(wallet, payment, { onProgress });
    const { problem } = await running.catch((error) => error);
    await chain.testClient.setAutomine(true);
    return { ...setup, running, problem };
  }

  it("says so, and can be sent again", async (t) => {
    const { wallet, running, problem, failure, takings } = await drop(t);
    assert.match(await failure(running), /has dropped the transaction/);
    assert.equal(await takings(), 0n);
    await sendAgain(wallet, problem.sent);
    assert.equal(await takings(), 7n);
  });

  it("is not paid twice if it turns up after all", async (t) => {
    const { wallet, problem, takings } = await drop(t);
    const { to, data, value, nonce } = problem.sent;
    const hash = await wallet.sendTransaction({ to, data, value, nonce });
    assert.equal((await sendAgain(wallet, problem.sent)).transactionHash, hash);
    assert.equal(await takings(), 7n);
  });
});
