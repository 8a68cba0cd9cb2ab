import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";

import { artifacts } from "hardhat";
import solc from "solc";

import { listAddresses } from "@/scripts/deploy/deployModule";
import { withoutMetadata } from "@/scripts/generate/bytecode";
import { setUpDeployer } from "@/test/platform/deployer";
import { startExplorer } from "@/test/platform/explorer";

const API_KEY = "key-of-the-stand-in";

it("npm run deploy -- --verify, with a stand-in for the explorer", async (t) => {
  const explorer = await startExplorer(t, API_KEY);
  const { node, env, journal, deploy, countSent, readContracts } = await setUpDeployer(t);
  const verify = () => deploy("--network", "base", "--verify");
  const submissionOf = (name) =>
    explorer.submissions.find(({ contractname }) => contractname.endsWith(`:${name}`));
  env.EXPLORER_API_URL = explorer.url;

  await t.test("sends nothing without the explorer's key", async () => {
    env.EXPLORER_API_KEY = "";
    const { status, output } = await verify();
    assert.match(output, /EXPLORER_API_KEY/);
    assert.deepEqual([status, await countSent()], [1, 0]);
  });

  await t.test("keeps the addresses if one fails, and then submits that one alone", async () => {
    // So the journal and the chain hold the shipped bytecode, and not what --verify compiles.
    assert.equal((await deploy("--network", "base")).status, 0);
    env.EXPLORER_API_KEY = API_KEY;
    explorer.unseen = "StreamModel";
    const first = await verify();
    const failure = `not verified:\n  contracts/trust/StreamModel.sol:StreamModel at ${readContracts().StreamModel}\nAn`;
    assert.ok(first.output.includes(failure) && !first.output.includes(API_KEY), first.output);
    assert.equal(first.status, 1);

    const [sent, submitted] = [await countSent(), explorer.submissions.length];
    explorer.unseen = undefined;
    const second = await verify();
    assert.equal(second.status, 0, second.output);
    assert.deepEqual([await countSent(), explorer.submissions.length], [sent, submitted + 1]);
  });

  await t.test("has submitted every contract, and the factories' templates", () => {
    const templates = ["AddressList", "Rates", "StakingPool"].map(submissionOf);
    const addressOf = ({ contractaddress }) => contractaddress;
    assert.deepEqual(
      explorer.submissions.map(addressOf).sort(),
      [...listAddresses(journal), ...templates.map(addressOf)].sort(),
    );
    for (const { contractname, sourceCode, compilerversion } of explorer.submissions) {
      const [source] = contractname.split(":");
      const onDisk = readFileSync(source.replace("project/", ""), "utf8");
      assert.equal(JSON.parse(sourceCode).sources[source].content, onDisk);
      assert.match(compilerversion, /^v0\.8\.\d+\+commit\.[0-9a-f]{8}$/);
    }
  });

  await t.test("gave the registry the arguments that it was created with", async () => {
    const { contractaddress, constructorArguments } = submissionOf("AccessRegistry");
    const { bytecode } = await artifacts.readArtifact("AccessRegistry");
    for (let blockNumber = await node.getBlockNumber(); ; blockNumber--) {
      const { hash, input } = await node.getTransaction({ blockNumber, index: 0 });
      const { contractAddress } = await node.getTransactionReceipt({ hash });
      if (contractAddress !== contractaddress.toLowerCase()) continue;
      return assert.equal(constructorArguments, input.slice(bytecode.length));
    }
  });

  await t.test("gave sources and settings that compile to the code on the chain", async () => {
    const { contractaddress, contractname, sourceCode } = submissionOf("OneTimeModel");
    const [source, name] = contractname.split(":");
    const { evm } = JSON.parse(solc.compile(sourceCode)).contracts[source][name];
    assert.equal(
      withoutMetadata(`0x${evm.deployedBytecode.object}`),
      withoutMetadata(await node.getCode({ address: contractaddress })),
    );
  });
});
