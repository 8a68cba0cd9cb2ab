import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeFunctionData, erc20Abi, pad, parseEther, parseSignature } from "viem";

import { describeCall, ETH } from "@/lib/chain/call";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { getRevertName } from "@/lib/tx/revert";
import { PRICE, setUp } from "@/test/tx/setup";

describe("the write path, before it sends", () => {
  it("sends ETH along, with more gas than it used", async () => {
    const { run, pay, steps, chain, till } = await setUp();
    const receipt = await run(pay({ currency: ETH, amount: parseEther("1") }));
    assert.deepEqual(steps(), ["send"]);
    assert.equal(await chain.balance(ETH, till.address), parseEther("1"));
    const { gas } = await chain.client.getTransaction({ hash: receipt.transactionHash });
    assert.ok(gas >= receipt.gasUsed + 60_000n);
    assert.equal(withGasMargin(16_000_000n), 16_777_216n);
  });

  it("approves the exact amount, and only when that is needed", async () => {
    const { run, pay, steps, takings, allowance, token, till, account } = await setUp();
    await run(pay());
    assert.deepEqual(steps(), ["approve", "send"]);
    assert.deepEqual([await takings(), await allowance()], [PRICE, 0n]);

    await token.write.approve([till.address, PRICE], { account });
    await run(pay({ permit: true }));
    assert.deepEqual(steps(), ["send"]);
  });

  for (const [name, expected] of [
    ["TetherLikeToken", ["reset", "approve", "send"]],
    ["DemoDollar", ["approve", "send"]],
  ]) {
    it(`with 50 of 200 allowed in ${name}, takes the steps ${expected}`, async () => {
      const { run, pay, steps, takings, token, till, account } = await setUp(name);
      await token.write.approve([till.address, 50_000_000n], { account });
      await run(pay({ permit: name === "TetherLikeToken" }));
      assert.deepEqual(steps(), expected);
      assert.equal(await takings(), PRICE);
    });
  }

  it("says so when the allowance was lowered in the wallet", async () => {
    const { run, pay, wallet, till, failure, takings } = await setUp();
    const data = encodeFunctionData({
      abi: erc20Abi,
      functionName: "approve",
      args: [till.address, 150_000_000n],
    });
    wallet.eth_sendTransaction = ([request], pass) => pass([{ ...request, data }]);
    assert.match(await failure(run(pay())), /You approved 150 USD, but this takes 200 USD/);
    assert.equal(await takings(), 0n);
  });

  it("waits while the node still shows the old allowance", async () => {
    const { run, pay, node, takings } = await setUp();
    let staleAnswers = 10;
    node.eth_call = ([{ data }], pass) =>
      data.startsWith("0xdd62ed3e") && staleAnswers-- > 0 ? pad("0x00") : pass();
    await run(pay());
    assert.ok(staleAnswers < 0);
    assert.equal(await takings(), PRICE);
  });

  it("uses a permit, even after the idle node's clock has jumped", async () => {
    const { run, pay, steps, prompts, takings, chain } = await setUp();
    await chain.testClient.increaseTime({ seconds: 86_400 });
    await run(pay({ permit: true }));
    assert.deepEqual(steps(), ["permit", "send"]);
    assert.deepEqual(prompts, ["eth_signTypedData_v4", "eth_sendTransaction"]);
    assert.equal(await takings(), PRICE);
  });

  it("still pays when someone submits the permit first", async () => {
    const { run, pay, wallet, token, other, prompts, takings } = await setUp();
    wallet.eth_signTypedData_v4 = async ([, json], pass) => {
      const signature = await pass();
      const { owner, spender, value, deadline } = JSON.parse(json).message;
      const { v, r, s } = parseSignature(signature);
      await token.write.permit([owner, spender, value, deadline, v, r, s], {
        account: other.account,
      });
      return signature;
    };
    await run(pay({ permit: true }));
    assert.equal(prompts.length, 2);
    assert.equal(await takings(), PRICE);
  });

  it("approves instead when the wallet can't sign a permit", async () => {
    const { run, pay, wallet, steps } = await setUp();
    wallet.eth_signTypedData_v4 = () => Promise.reject({ code: 4200, message: "Unsupported" });
    await run(pay({ permit: true }));
    assert.deepEqual(steps(), ["approve", "send"]);
  });

  for (const name of ["DaiLikeToken", "SilentPermitToken"]) {
    it(`asks for no signature that ${name} can't use`, async () => {
      const { run, pay, prompts, takings } = await setUp(name);
      await run(pay({ permit: true }));
      assert.deepEqual(prompts, ["eth_sendTransaction", "eth_sendTransaction"]);
      assert.equal(await takings(), PRICE);
    });
  }

  it("approves one NFT by itself and several by their collection", async () => {
    const { run, steps, chain, till, account } = await setUp();
    const nft = await chain.viem.deployContract("PlainNft");
    await nft.write.mint([account, 4n]);
    for (const [ids, expected] of [
      [[1n], ["approveNft", "send"]],
      [
        [2n, 3n],
        ["approveCollection", "send"],
      ],
      [[4n], ["send"]],
    ]) {
      const nfts = { collection: nft.address, ids };
      await run(
        describeCall({
          address: till.address,
          abi: till.abi,
          functionName: "take",
          args: [nft.address, ids],
          nfts,
        }),
      );
      assert.deepEqual(steps(), expected);
    }
    assert.equal(await nft.read.balanceOf([till.address]), 4n);
  });

  it("prompts for nothing if funds are short, the contract is missing or it would refuse", async () => {
    const { run, pay, failure, till, other, prompts } = await setUp();
    assert.match(
      await failure(run(pay({ amount: 1_000_500_000n }))),
      /you have 1,000 USD\. Add 0\.50 USD/,
    );
    assert.match(
      await failure(run({ ...pay({ currency: ETH }), to: other.account.address })),
      /no contract/,
    );
    await till.write.close();
    await assert.rejects(run(pay()), (error) => getRevertName(error, till.abi) === "TillClosed");
    assert.deepEqual(prompts, []);
  });

  it("stops after the approval if the network or the account has changed", async () => {
    const network = await setUp();
    network.wallet.eth_chainId = (_, pass) => (network.prompts.length > 0 ? "0x1" : pass());
    assert.match(await network.failure(network.run(network.pay())), /Switch to Hardhat/);
    assert.equal(network.prompts.length, 1);

    const { run, pay, failure, prompts, account, other } = await setUp();
    const getSelectedAccount = async () => (prompts.length > 0 ? other.account.address : account);
    assert.match(await failure(run(pay(), { getSelectedAccount })), /changed account/);
    assert.equal(prompts.length, 1);
  });

  it("takes a rejected permit as a no, and asks nothing more", async () => {
    const { run, pay, wallet, failure, prompts } = await setUp();
    wallet.eth_signTypedData_v4 = () => Promise.reject({ code: 4001, message: "No" });
    assert.match(await failure(run(pay({ permit: true }))), /You declined/);
    assert.equal(prompts.length, 1);
  });
});
