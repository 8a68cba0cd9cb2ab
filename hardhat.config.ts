import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import { configVariable, defineConfig } from "hardhat/config";
import type { HttpNetworkUserConfig, SolcUserConfig } from "hardhat/types/config";

import { npmSolc } from "./scripts/solc/plugin.js";

/** The compiler comes from npm, so a build downloads nothing and is the same on every machine. */
function compiler(runs: number): SolcUserConfig {
  return {
    version: "0.8.39",
    path: "solc/soljson.js",
    settings: { evmVersion: "cancun", viaIR: true, optimizer: { enabled: true, runs } },
  };
}

const profile = {
  compilers: [compiler(1000)],
  overrides: {
    // The parts that members call most have room for more inlining.
    "contracts/access/parts/AccessJoins.sol": compiler(2500),
    "contracts/access/parts/AccessRenewals.sol": compiler(2500),
    "contracts/access/parts/AccessMoves.sol": compiler(2500),
    // Fewer runs keep it 2 KB under the code limit of 24,576 bytes.
    "contracts/access/parts/AccessEntries.sol": compiler(200),
    // The factory deploys the pool, so the two must match.
    "contracts/staking/StakingPool.sol": compiler(500),
    "contracts/staking/StakingPoolFactory.sol": compiler(500),
  },
  isolated: false,
};

/** A real network. Its variables come from the environment, or else from Hardhat's keystore. */
function network(prefix: string, chainId?: number): HttpNetworkUserConfig {
  return {
    type: "http",
    chainId,
    url: configVariable(`${prefix}_RPC_URL`),
    accounts: [configVariable("DEPLOYER_PRIVATE_KEY")],
  };
}

export default defineConfig({
  plugins: [toolbox, npmSolc],
  // One setting for both profiles: the bytecode that is tested and measured is the one deployed.
  solidity: { profiles: { default: profile, production: profile } },
  networks: {
    // The demo's chain starts in the past, so that its seed can lay down a history.
    node: {
      type: "edr-simulated",
      initialDate: process.env.CHAIN_START_DATE,
      mining: { mempool: { order: "fifo" } },
    },
    base: network("BASE", 8453),
    baseSepolia: network("BASE_SEPOLIA", 84532),
    ethereum: network("ETHEREUM", 1),
    sepolia: network("SEPOLIA", 11155111),
    custom: network("CUSTOM"),
  },
  verify: {
    etherscan: { apiKey: configVariable("EXPLORER_API_KEY") },
    blockscout: { enabled: false },
    sourcify: { enabled: false },
  },
  paths: {
    sources: { solidity: ["contracts", "test/mocks"] },
    tests: { nodejs: "test", solidity: "test/solidity" },
  },
});
