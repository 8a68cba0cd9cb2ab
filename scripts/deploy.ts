// `npm run deploy -- --network <name>`: deploys the contracts, or resumes where it was cut off.
import { existsSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { parseArgs } from "node:util";

import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";
import { createPublicClient, custom, formatEther, getAddress, isAddress } from "viem";

import demo from "@/ignition/modules/demo";
import hex from "@/ignition/modules/hex";
import latchkey from "@/ignition/modules/latchkey";
import type { Deployment } from "@/lib/config/deployment";
import * as checks from "@/scripts/deploy/checks";
import { deployModule, journalFolder, writeDeployment } from "@/scripts/deploy/deployModule";
import { createHardhat } from "@/scripts/deploy/hardhat";
import { readOlderDeployment, withoutCore } from "@/scripts/deploy/older";
import { findSafeContracts } from "@/scripts/deploy/safe";
import { prepareExplorer, verifyDeployment } from "@/scripts/deploy/verify";
import { BYTECODE_FOLDER, isBytecodeCurrent } from "@/scripts/generate/bytecode";
import { compileContracts } from "@/scripts/stack/chain";
import { loadDotenv } from "@/scripts/stack/dotenv";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { Supervisor } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";

function checkNetwork({ config }: HardhatRuntimeEnvironment, name = ""): void {
  const names = Object.keys(config.networks).filter((one) => config.networks[one]!.type === "http");
  if (names.includes(name)) return;
  throw new CommandError(`Give --network one of: ${names.join(", ")}.`);
}

async function confirm(): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question("Deploy? [y/N] ").finally(() => terminal.close());
  if (!/^y(es)?$/i.test(answer.trim())) throw new CommandError("Nothing was deployed.");
}

/** A later run without --hex or --mocks keeps what an earlier one added. */
function withEarlier(file: string, deployment: Deployment): Deployment {
  const earlier = existsSync(file) ? readDeploymentFile(file) : undefined;
  const isSame =
    earlier?.chainId === deployment.chainId &&
    earlier.startBlock === deployment.startBlock &&
    earlier.contracts.AccessRegistry === deployment.contracts.AccessRegistry;
  return {
    ...deployment,
    contracts: { ...(isSame && earlier.contracts), ...deployment.contracts },
  };
}

await runCommand(async () => {
  const { values: flags } = parseArgs({
    options: {
      network: { type: "string" },
      hex: { type: "string" },
      mocks: { type: "boolean" },
      verify: { type: "boolean" },
      yes: { type: "boolean" },
      out: { type: "string" },
      ignition: { type: "string" },
    },
  });
  const token = flags.hex;
  if (token !== undefined && !isAddress(token)) {
    throw new CommandError(`--hex is "${token}": not an address, or its checksum is wrong.`);
  }
  if (token && flags.mocks) throw new CommandError("--mocks brings its own HEX. Leave out --hex.");

  loadDotenv();
  // Publishing the sources needs the compiler's own output, which is not shipped.
  const artifacts = !flags.verify && isBytecodeCurrent() ? BYTECODE_FOLDER : undefined;
  const hre = await createHardhat(flags.ignition, { artifacts, network: flags.network });
  checkNetwork(hre, flags.network);
  const connection = await hre.network.create({ network: flags.network });
  const client = createPublicClient({ transport: custom(connection.provider, { retryCount: 0 }) });
  const chainId = Number(await connection.provider.request({ method: "eth_chainId" }));
  const [account] = (await connection.provider.request({ method: "eth_accounts" })) as [string];
  const deployer = getAddress(account);

  const journal = journalFolder(hre, chainId);
  const file = flags.out ?? `deployments/${chainId}.json`;

  if (flags.verify) await prepareExplorer(hre, chainId);
  if (flags.mocks) checks.checkMocksAllowed(chainId);
  if (token) await checks.checkHex(client, token);
  await checks.checkCancun(client);
  await checks.checkFunds(client, deployer);
  await checks.checkJournal(client, journal);
  if (!artifacts) await compileContracts(new Supervisor({ onProgress: console.log }));

  const safe = await findSafeContracts(client);
  const wanted = flags.mocks ? demo : token ? hex : latchkey;
  const older = await readOlderDeployment(hre, { journal, file });

  const balance = formatEther(await client.getBalance({ address: deployer }));
  console.log(`Deploying to chain ${chainId} from ${deployer}, whose balance is ${balance}.`);
  if (process.stdin.isTTY && !flags.yes) await confirm();

  const deployed = await deployModule(older ? withoutCore(wanted) : wanted, {
    hre,
    connection,
    beside: older?.contracts,
    parameters: token && { Hex: { token } },
    displayUi: process.stdout.isTTY,
  }).finally(() => connection.close());

  writeDeployment(
    file,
    withEarlier(file, { ...deployed, contracts: { ...deployed.contracts, ...safe } }),
  );
  if (!safe)
    console.log(
      "This chain lacks Safe's contracts or the P-256 precompile, so the app offers no passkeys.",
    );
  console.log(`The addresses are in ${file}. Commit it, and ${journal}.`);
  if (flags.verify) await verifyDeployment(hre, journal);
});
