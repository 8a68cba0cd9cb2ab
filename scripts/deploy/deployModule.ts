import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";

import { HardhatArtifactResolver } from "@nomicfoundation/hardhat-ignition/helpers";
import {
  listTransactions,
  TransactionStatus,
  type DeploymentParameters,
  type IgnitionModule,
} from "@nomicfoundation/ignition-core";
import type { HardhatRuntimeEnvironment } from "hardhat/types/hre";
import type { NetworkConnection } from "hardhat/types/network";
import type { Address, Hash } from "viem";

import { parseDeployment, type Contracts, type Deployment } from "@/lib/config/deployment";

interface DeployOptions {
  hre: HardhatRuntimeEnvironment;
  connection: NetworkConnection;
  parameters?: DeploymentParameters;
  displayUi?: boolean;
  /** The rest of the deployment, for a module that only adds to one. */
  beside?: Contracts;
}

/** Where Ignition records what it has done on a chain, and so what lets a deployment resume. */
export function journalFolder(hre: HardhatRuntimeEnvironment, chainId: number): string {
  return path.join(hre.config.paths.ignition, "deployments", `chain-${chainId}`);
}

/** The contracts that a journal shows as deployed. */
export function listAddresses(journal: string): Address[] {
  const file = path.join(journal, "deployed_addresses.json");
  return existsSync(file) ? Object.values(JSON.parse(readFileSync(file, "utf8"))) : [];
}

/** Deploys whatever part of a module its journal does not yet show as deployed. */
export async function deployModule(
  module: IgnitionModule,
  { hre, connection, parameters, displayUi, beside }: DeployOptions,
): Promise<Deployment> {
  const chainId = Number(await connection.provider.request({ method: "eth_chainId" }));
  const deployed = await connection.ignition.deploy(module, { parameters, displayUi });

  const resolver = new HardhatArtifactResolver(hre.artifacts);
  const sent = await listTransactions(journalFolder(hre, chainId), resolver);
  const blocks: number[] = [];
  for (const { txHash } of sent.filter(({ status }) => status === TransactionStatus.SUCCESS)) {
    blocks.push(await blockOf(connection, txHash as Hash));
  }

  const addresses = Object.entries(deployed).map(([name, { address }]) => [name, address]);
  const contracts = { ...beside, ...Object.fromEntries(addresses) };
  return parseDeployment({ chainId, startBlock: Math.min(...blocks), contracts });
}

/** A reader finds the old file or the new, never half of one. */
export function writeDeployment(file: string, deployment: Deployment): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(`${file}.new`, `${JSON.stringify(deployment, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}

async function blockOf({ provider }: NetworkConnection, hash: Hash): Promise<number> {
  const receipt = await provider.request({ method: "eth_getTransactionReceipt", params: [hash] });
  return Number((receipt as { blockNumber: string }).blockNumber);
}
