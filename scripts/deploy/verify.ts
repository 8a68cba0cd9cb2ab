// `npm run deploy -- --verify`: publishes the sources on an explorer that has Etherscan's API.
import { verifyContract, type VerifyContractArgs } from "@nomicfoundation/hardhat-verify/verify";
import { getVerificationInformation } from "@nomicfoundation/ignition-core";
import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";
import { getAddress, getContractAddress } from "viem";

import { CommandError, describeFailure } from "@/scripts/stack/errors";
import { DEMO_CHAIN_ID } from "@/server/config/settings";

/** What each factory's constructor creates, in order. Lists, rates and pools are clones of these. */
const TEMPLATES: Record<string, readonly string[]> = {
  ModuleFactory: ["AddressList", "Rates"],
  StakingPoolFactory: ["StakingPool"],
};

/** Points Hardhat's plugin at the explorer. It throws for a wrong setting, before any gas is spent. */
export async function prepareExplorer(
  { config }: HardhatRuntimeEnvironment,
  chainId: number,
): Promise<void> {
  if (chainId === DEMO_CHAIN_ID) {
    throw new CommandError("No explorer knows the local chain. Leave out --verify.");
  }
  if (!(await config.verify.etherscan.apiKey.get())) {
    throw new CommandError("--verify needs EXPLORER_API_KEY, and it is empty.");
  }

  const apiUrl = process.env.EXPLORER_API_URL?.trim();
  if (!apiUrl) return;
  const { protocol = "", host: name, origin: url = "" } = URL.parse(apiUrl) ?? {};
  if (!/^https?:$/.test(protocol)) {
    throw new CommandError("EXPLORER_API_URL must be an http:// or https:// URL.");
  }
  config.chainDescriptors.set(BigInt(chainId), {
    name: `Chain ${chainId}`,
    chainType: "generic",
    blockExplorers: { etherscan: { name, url, apiUrl } },
  });
}

/** Submits each contract that the explorer lacks. One that fails does not stop the others. */
export async function verifyDeployment(
  hre: HardhatRuntimeEnvironment,
  journal: string,
): Promise<void> {
  const failed: string[] = [];
  for await (const contract of listContracts(hre, journal)) {
    await verifyContract(contract, hre).catch((error: unknown) => {
      console.error(describeFailure(error));
      failed.push(`\n  ${contract.contract} at ${contract.address}`);
    });
  }
  if (failed.length > 0) {
    throw new CommandError(
      `These are deployed, but not verified:${failed.join("")}\nAn explorer may need minutes to see a new contract. The same command tries them again, and sends no transaction.`,
    );
  }
  console.log("Every contract is verified.");
}

async function* listContracts(
  { artifacts }: HardhatRuntimeEnvironment,
  journal: string,
): AsyncGenerator<VerifyContractArgs> {
  for await (const deployed of getVerificationInformation(journal)) {
    if (typeof deployed === "string") {
      throw new CommandError(`${journal} has lost the artifact of ${deployed}.`);
    }
    yield deployed;

    const from = getAddress(deployed.address);
    const templates = TEMPLATES[deployed.contract.replace(/.*:/, "")] ?? [];
    for (const [index, name] of templates.entries()) {
      const { sourceName } = await artifacts.readArtifact(name);
      // A contract's nonce starts at 1.
      const address = getContractAddress({ from, nonce: BigInt(index + 1) });
      yield { address, contract: `${sourceName}:${name}` };
    }
  }
}
