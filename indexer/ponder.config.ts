import path from "node:path";

import { createConfig, factory } from "ponder";
import { getAbiItem, zeroAddress, type Abi, type Address } from "viem";

import { fitPollSeconds } from "@/indexer/support/poll";
import { sharingLogs } from "@/indexer/support/sharedLogs";
import type { ContractName } from "@/lib/config/deployment";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { addressListAbi } from "@/lib/generated/addressList";
import { backedNftAbi } from "@/lib/generated/backedNft";
import { hexTransferableAbi } from "@/lib/generated/hexTransferable";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { ratesAbi } from "@/lib/generated/rates";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import { stayCalendarAbi } from "@/lib/generated/stayCalendar";
import { connect } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { DEMO_CHAIN_ID, getSettings } from "@/server/config/settings";

const { chainId, indexerRpcUrl, indexerPollSeconds, indexerDatabaseUrl, dataDir } = getSettings();
const { contracts, startBlock } = getDeployment();
const isLocal = chainId === DEMO_CHAIN_ID;
// The local chain makes a block only for a transaction.
const pollSeconds = isLocal
  ? indexerPollSeconds
  : await fitPollSeconds(connect(indexerRpcUrl), indexerPollSeconds);

const FOLLOWED = [
  "AccessRegistry",
  "StayCalendar",
  "ModuleFactory",
  "StakingPoolFactory",
  "BackedNFT",
  "HexTransferable",
] as const;

/** A contract that this network lacks is looked for where nothing ever happens. */
function addressOf(name: ContractName): Address {
  return contracts[name] ?? zeroAddress;
}

function source<const abi extends Abi, const address>(
  abi: abi,
  address: address,
): { chain: "chain"; startBlock: number; abi: abi; address: address } {
  // Block 0 has no logs, and a node may have pruned it.
  return { chain: "chain", startBlock: Math.max(startBlock, 1), abi, address };
}

const everyModule = factory({
  address: addressOf("ModuleFactory"),
  event: getAbiItem({ abi: moduleFactoryAbi, name: "ModuleCreated" }),
  parameter: "module",
});

const everyPool = factory({
  address: addressOf("StakingPoolFactory"),
  event: getAbiItem({ abi: stakingPoolFactoryAbi, name: "PoolCreated" }),
  parameter: "pool",
});

export default createConfig({
  database: indexerDatabaseUrl
    ? { kind: "postgres", connectionString: indexerDatabaseUrl }
    : { kind: "pglite", directory: path.join(dataDir, "indexer") },
  chains: {
    chain: {
      id: chainId,
      rpc: sharingLogs(indexerRpcUrl, FOLLOWED.map(addressOf)),
      disableCache: isLocal,
      pollingInterval: pollSeconds * 1_000,
    },
  },
  contracts: {
    AccessRegistry: source(accessRegistryAbi, addressOf("AccessRegistry")),
    StayCalendar: source(stayCalendarAbi, addressOf("StayCalendar")),
    ModuleFactory: source(moduleFactoryAbi, addressOf("ModuleFactory")),
    AddressList: source(addressListAbi, everyModule),
    Rates: source(ratesAbi, everyModule),
    StakingPoolFactory: source(stakingPoolFactoryAbi, addressOf("StakingPoolFactory")),
    StakingPool: source(stakingPoolAbi, everyPool),
    BackedNFT: source(backedNftAbi, addressOf("BackedNFT")),
    HexTransferable: source(hexTransferableAbi, addressOf("HexTransferable")),
  },
});
