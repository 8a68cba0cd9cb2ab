import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { HttpRequestError, keccak256 } from "viem";

import { ETH } from "@/lib/chain/call";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { once, PRICE, setUp } from "@/test/tx/setup";

const isSeen = ({ sent }) => sent?.isSeen;
const PAYMENT = { currency: ETH, amount: 7n };

/** Pays with mining off, and then has the wallet replace the transaction amid other blocks. */
async function payAndReplace(change) {
  const setup = await setUp();
  const { chain, payer, run, pay } = setup;
  await chain.testClient.mine({ blocks: 3 });
  await chain.testClient.setAutomine(false);
  const onProgress = once(isSeen, async ({ sent: { to, data, value, nonce } }) => {
    const fees = { maxFeePerGas: 10n ** 11n, maxPriorityFeePerGas: 10n ** 11n, gas: 200_000n };
    await payer.sendTransaction({ to, data, value, nonce, ...fees, ...change(setup) });
    for (let block = 0; block < 9; block++) await chain.testClient.mine({ blocks: 1 });
  });
  return { ...setup, running: run(pay(PAYMENT), { onProgress }) };
}

describe("the write path, once it has sent", () => {
  it("follows a transaction that is sped up", async () => {
    const { running, chain, till } = await payAndReplace(() => ({}));
    assert.equal((await running).effectiveGasPrice, 10n ** 11n);
    assert.equal(await chain.balance(ETH, till.address), 7n);
  });

  it("never shows a cancelled or replaced one as a success", async () => {
    const cancelled = await payAndReplace(({ account }) => ({
      to: account,
      data: "0x",
      value: 0n,
    }));
    assert.match(await cancelled.failure(cancelled.running), /You cancelled/);
    const replaced = await payAndReplace(({ other }) => ({
      to: other.account.address,
      data: "0x",
    }));
    assert.match(await replaced.failure(replaced.running), /replaced the transaction/);
  });

  it("reports one that reverts when it is mined", async () => {
    const { chain, run, pay, till, failure } = await setUp();
    await chain.testClient.setAutomine(false);
    const onProgress = once(isSeen, async () => {
      await till.write.close({
        maxFeePerGas: 10n ** 11n,
        maxPriorityFeePerGas: 10n ** 11n,
        gas: 100_000n,
      });
      await chain.testClient.mine({ blocks: 1 });
    });
    assert.match(
      await failure(run(pay(PAYMENT), { onProgress })),
      /failed.*only its fee was spent/,
    );
  });

  it("outlasts an outage", async () => {
    const { run, pay, node } = await setUp();
    let failures = 50;
    node.eth_getTransactionReceipt = (_, pass) =>
      failures-- > 0 ? Promise.reject(new HttpRequestError({ url: "http://127.0.0.1" })) : pass();
    assert.equal((await run(pay(PAYMENT))).status, "success");
  });

  it("resumes from stored data alone", async () => {
    const { chain, run, pay, context } = await setUp();
    await chain.testClient.setAutomine(false);
    const closing = new AbortController();
    let stored;
    const onProgress = once(isSeen, ({ sent }) => {
      stored = structuredClone(sent);
      closing.abort();
    });
    await assert.rejects(run(pay(PAYMENT), { onProgress, signal: closing.signal }), {
      name: "AbortError",
    });
    await chain.testClient.mine({ blocks: 2 });
    assert.equal((await waitForOutcome(context, stored)).transactionHash, stored.hash);
  });

  it("waits for a contract wallet's signers, on a node that caps logs at 5 blocks", async () => {
    const { chain, run, pay, token, node, wallet, takings } = await setUp();
    const multisig = await chain.viem.deployContract("Puppet");
    await token.write.mint([multisig.address, PRICE]);
    node.eth_getLogs = ([{ fromBlock, toBlock }], pass) =>
      toBlock - fromBlock >= 5
        ? Promise.reject({ code: -32_602, message: "Range too wide" })
        : pass();

    const proposals = [];
    wallet.eth_sendTransaction = async ([request]) => (
      proposals.push(request),
      keccak256(request.data)
    );
    const waits = [];
    async function onProgress({ phase, steps, current }) {
      const proposal = phase === "signers" && proposals.shift();
      if (!proposal) return;
      waits.push(steps[current]);
      await chain.testClient.mine({ blocks: 23 });
      await multisig.write.run([proposal.to, proposal.data]);
    }

    const receipt = await run(pay({ permit: true }), { account: multisig.address, onProgress });
    assert.deepEqual(waits, ["approve", "send"]);
    assert.equal(receipt.to, multisig.address.toLowerCase());
    assert.equal(await takings(), PRICE);
  });
});
