import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeFunctionData, keccak256, parseEventLogs } from "viem";
import { entryPoint07Address } from "viem/account-abstraction";

import { getRevertName } from "@/lib/tx/revert";
import { PRICE, setUp } from "@/test/tx/setup";

/** An ERC-4337 wallet, whose operation is bundled after a stranger's payment of 1 to the same till. */
async function setUpBundle({ gives, before = async () => {} }) {
  const setup = await setUp();
  const { chain, token, till, wallet, pay, run } = setup;
  const runner = await chain.viem.deployContract("BundleRunner");
  const bytecode = await chain.client.getCode({ address: runner.address });
  await chain.testClient.setCode({ address: entryPoint07Address, bytecode });
  const entryPoint = await chain.viem.getContractAt("BundleRunner", entryPoint07Address);

  async function newWallet() {
    const { address, abi, write } = await chain.viem.deployContract("Puppet");
    await token.write.mint([address, PRICE]);
    const allow = (amount) =>
      write.run([
        token.address,
        encodeFunctionData({ ...token, functionName: "approve", args: [till.address, amount] }),
      ]);
    await allow(PRICE);
    const operation = ({ to, data }) => ({
      hash: keccak256(address),
      sender: address,
      callData: encodeFunctionData({ abi, functionName: "run", args: [to, data] }),
    });
    return { address, allow, operation };
  }
  const [own, stranger] = [await newWallet(), await newWallet()];

  wallet.eth_sendTransaction = async ([request]) => {
    await before({ own, stranger });
    const operations = [stranger.operation(pay({ amount: 1n })), own.operation(request)];
    const bundle = await entryPoint.write.handleOps([operations], { gas: 1_000_000n });
    return gives === "the bundle" ? bundle : operations[1].hash;
  };
  return { ...setup, running: run(pay(), { account: own.address }) };
}

for (const gives of ["the bundle", "the operation"]) {
  describe(`an ERC-4337 wallet that gives the hash of ${gives}`, () => {
    it("fails with the reason if its operation fails", async () => {
      const { running, failure, token, takings } = await setUpBundle({
        gives,
        before: ({ own }) => own.allow(0n),
      });
      await assert.rejects(
        running,
        (error) => getRevertName(error, token.abi) === "ERC20InsufficientAllowance",
      );
      assert.match(await failure(running), /\. The transaction failed, and only its fee/);
      assert.equal(await takings(), 1n);
    });

    it("gets its own events alone", async () => {
      const { running, till } = await setUpBundle({ gives });
      const paid = parseEventLogs({ abi: till.abi, logs: (await running).logs });
      assert.deepEqual(
        paid.map(({ args }) => args.amount),
        [PRICE],
      );
    });

    it("succeeds though another's operation fails", async () => {
      const { running, takings } = await setUpBundle({
        gives,
        before: ({ stranger }) => stranger.allow(0n),
      });
      await running;
      assert.equal(await takings(), PRICE);
    });
  });
}
