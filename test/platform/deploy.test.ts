import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { it } from "node:test";

import { artifacts } from "hardhat";
import { createTestClient, getAddress, http, parseEther, publicActions, walletActions } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { hexTransferableAbi } from "@/lib/generated/hexTransferable";
import { checkHex } from "@/scripts/deploy/checks";
import { chainService } from "@/scripts/stack/chain";
import { tool } from "@/scripts/stack/child";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { tempFolder } from "@/test/platform/folder";
import { npmRun } from "@/test/platform/npmRun";

const BASE = 8453;
const PASSWORD = "correct horse";

/** Runs Node, and types the next answer at each of the keystore's prompts. */
async function converse(args, env, answers = []) {
  const child = spawn(process.execPath, args, { env });
  let [output, typed] = ["", 0];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
      if (typed < (output.match(/\[hardhat-keystore\]/g)?.length ?? 0)) {
        child.stdin.write(`${answers[typed++]}\n`);
      }
      if (typed >= answers.length) child.stdin.end();
    });
  }
  const [status] = await once(child, "close");
  return { status, output };
}

it("npm run deploy, on a local node with a main network's id", async (t) => {
  const home = tempFolder(t);
  const file = path.join(home, "addresses.json");
  const supervisor = new Supervisor({});
  t.after(() => supervisor.close());
  const { chain: port } = await findFreePorts();
  await supervisor.start(chainService({ port, chainId: BASE }));
  const node = createTestClient({ mode: "hardhat", transport: http(localUrl(port)) })
    .extend(publicActions)
    .extend(walletActions);

  const key = generatePrivateKey();
  const deployer = privateKeyToAddress(key);
  await node.setBalance({ address: deployer, value: parseEther("1") });
  const countSent = () => node.getTransactionCount({ address: deployer });
  const readContracts = () => JSON.parse(readFileSync(file, "utf8")).contracts;

  // A home of its own holds the keystore. Hardhat would ignore that if it saw CI's variables.
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    BASE_RPC_URL: localUrl(port),
    SEPOLIA_RPC_URL: localUrl(port),
  };
  const command = (...flags) => npmRun("deploy", "--out", file, "--ignition", home, ...flags);
  const deploy = (...flags) => converse(command(...flags), { ...env, DEPLOYER_PRIVATE_KEY: key });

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
  });

  await t.test("adds HEX stakes later, in one transaction, over HEX alone", async () => {
    const [before, sent] = [readContracts(), await countSent()];
    await assert.rejects(checkHex(node, deployer), /has no contract there/);
    await assert.rejects(checkHex(node, before.BackedNFT), /does not answer as HEX does/);

    const { abi, bytecode } = await artifacts.readArtifact("HexMock");
    const [account] = await node.getAddresses();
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
