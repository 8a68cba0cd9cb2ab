import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import type { TestContext } from "node:test";

import { createTestClient, http, publicActions, toHex, walletActions } from "viem";
import { mnemonicToAccount } from "viem/accounts";

import { chainService } from "@/scripts/stack/chain";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { tempFolder } from "@/test/platform/folder";
import { npmRun } from "@/test/platform/npmRun";

const BASE = 8453;

/** Hardhat's first account, so that the node can send for the deployer too. */
const DEPLOYER = mnemonicToAccount(`${"test ".repeat(11)}junk`);

/** Runs Node, and types the next answer at each of the keystore's prompts. */
export async function converse(args, env, answers = []) {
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

/** A local node with a main network's id, and ways to run `npm run deploy` against it. */
export async function setUpDeployer(t: TestContext, settings = {}) {
  const home = tempFolder(t);
  const file = path.join(home, "addresses.json");
  const supervisor = new Supervisor({});
  t.after(() => supervisor.close());
  const { chain: port } = await findFreePorts();
  await supervisor.start(chainService({ port, chainId: BASE }));
  const node = createTestClient({ mode: "hardhat", transport: http(localUrl(port)) })
    .extend(publicActions)
    .extend(walletActions);

  // A home of its own holds the keystore. Hardhat would ignore that if it saw CI's variables.
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    BASE_RPC_URL: localUrl(port),
    SEPOLIA_RPC_URL: localUrl(port),
    ...settings,
  };
  const key = toHex(DEPLOYER.getHdKey().privateKey);
  const command = (...flags) => npmRun("deploy", "--out", file, "--ignition", home, ...flags);
  return {
    ...{ node, env, key, file, command },
    deployer: DEPLOYER.address,
    journal: path.join(home, "deployments", `chain-${BASE}`),
    deploy: (...flags) => converse(command(...flags), { ...env, DEPLOYER_PRIVATE_KEY: key }),
    countSent: () => node.getTransactionCount({ address: DEPLOYER.address }),
    readContracts: () => JSON.parse(readFileSync(file, "utf8")).contracts,
  };
}
