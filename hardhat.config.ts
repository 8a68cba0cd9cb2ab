import { createRequire } from "node:module";

import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import { configVariable, defineConfig } from "hardhat/config";
import type { HttpNetworkUserConfig } from "hardhat/types/config";

// The compiler comes from npm, so a build downloads nothing and is the same on every machine.
const compiler = {
  version: "0.8.39",
  path: createRequire(import.meta.url).resolve("solc/soljson.js"),
  settings: {
    evmVersion: "cancun",
    viaIR: true,
    optimizer: { enabled: true, runs: 1000 },
  },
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
  plugins: [toolbox],
  // One setting for both profiles: the bytecode that is tested and measured is the one deployed.
  solidity: { profiles: { default: compiler, production: { ...compiler, isolated: false } } },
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
  paths: {
    sources: { solidity: ["contracts", "test/mocks"] },
    tests: { nodejs: "test", solidity: "test/solidity" },
  },
});
