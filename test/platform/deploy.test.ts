import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { it } from "node:test";

import { artifacts } from "hardhat";
import { getAddress } from "viem";

import { hexTransferableAbi } from "@/lib/generated/hexTransferable";
import { checkHex } from "@/scripts/deploy/checks";
import { tool } from "@/scripts/stack/child";
import { converse, setUpDeployer } from "@/test/platform/deployer";

const PASSWORD = "correct horse";

it("npm run deploy, on a local node with a main network's id", async (t) => {
  const { node, env, key, file, deployer, command, deploy, countSent, readContracts } =
    await setUpDeployer(t);

  await t.test("sends nothing for mocks, or to another chain than the one named", async () => {
    const mocks = await deploy("--network", "base", "--mocks");
    assert.match(mocks.output, /--mocks is for test networks, and chain 8453 is not/);
    const sepolia = await deploy("--network", "sepolia");
    assert.match(sepolia.output, /11155111.*8453/s);
    assert.deepEqual([mocks.status, sepolia.status, await countSent()], [1, 1, 0]);
    assert.equal(existsSync(file), false);
  });

  await t.test("takes its key from the keystore, and deploys no mock and no HEX", async () => {
    const set = tool("hardhat", "keystore", "set", "DEPLOYER_PRIVATE_KEY");
    assert.equal((await converse(set, env, [PASSWORD, PASSWORD, key])).status, 0);
    const { status, output } = await converse(command("--network", "base"), env, [PASSWORD]);
    assert.equal(status, 0, output);
    assert.ok(output.includes(deployer) && !output.includes(key));
    assert.ok(await node.getCode({ address: readContracts().AccessRegistry }));
    assert.doesNotMatch(Object.keys(readContracts()).join(), /Demo|Hex|RewardsToken/);

    // The shipped code, down to its metadata hash, with no compiler run.
    assert.doesNotMatch(output, /Compiling/);
    const shipped = readFileSync(
      "bytecode/contracts/trust/StreamModel.sol/StreamModel.json",
      "utf8",
    );
    const code = await node.getCode({ address: readContracts().StreamModel });
    assert.ok(JSON.parse(shipped).bytecode.endsWith(code.slice(2)));
  });

  await t.test("adds HEX stakes later, in one transaction, over HEX alone", async () => {
    const [before, sent] = [readContracts(), await countSent()];
    await assert.rejects(checkHex(node, deployer), /has no contract there/);
    await assert.rejects(checkHex(node, before.BackedNFT), /does not answer as HEX does/);

    const { abi, bytecode } = await artifacts.readArtifact("HexMock");
    const [, account] = await node.getAddresses();
    const hash = await node.deployContract({ abi, bytecode, args: [8], account, chain: null });
    const hex = getAddress((await node.getTransactionReceipt({ hash })).contractAddress);
    const { status, output } = await deploy("--network", "base", "--hex", hex);
    assert.equal(status, 0, output);

    const { HexTransferable: address, ...rest } = readContracts();
    const read = (functionName) =>
      node.readContract({ address, abi: hexTransferableAbi, functionName });
    assert.deepEqual(rest, before);
    assert.equal(await countSent(), sent + 1);
    assert.deepEqual([await read("owner"), await read("hexToken")], [deployer, hex]);
  });
});
