// Deploys the demo to a new local chain and fills it. `npm start` runs this.
import path from "node:path";

import { privateKeyToAddress } from "viem/accounts";

import demo from "@/ignition/modules/demo";
import { deployModule, writeDeployment } from "@/scripts/deploy/deployModule";
import { createHardhat } from "@/scripts/deploy/hardhat";
import { BYTECODE_FOLDER, isBytecodeCurrent } from "@/scripts/generate/bytecode";
import { DEPLOYED } from "@/scripts/seed/progress";
import { createSeeder } from "@/scripts/seed/seeder";
import { SEEDS } from "@/scripts/seed/seeds";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { getSettings } from "@/server/config/settings";

await runCommand(async () => {
  const { isDemo, rpcUrl, dataDir, deploymentFile, relayer } = getSettings();
  if (!isDemo) throw new CommandError("The demo is for the local chain only. Run `npm start`.");

  const artifacts = isBytecodeCurrent() ? BYTECODE_FOLDER : undefined;
  const hre = await createHardhat(path.join(dataDir, "ignition"), { artifacts });
  const connection = await hre.network.create({ network: "localhost", override: { url: rpcUrl } });
  const deployment = await deployModule(demo, { hre, connection });
  await connection.close();
  writeDeployment(deploymentFile, deployment);
  console.log(DEPLOYED);

  const seeder = await createSeeder(rpcUrl, deployment);
  for (const seed of SEEDS) {
    console.log(seed.name);
    Object.assign(deployment.contracts, await seed(seeder));
  }
  await seeder.daysAgo(0);
  if (relayer) await seeder.fund(privateKeyToAddress(relayer.privateKey));
  writeDeployment(deploymentFile, deployment);
});
