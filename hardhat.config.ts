import { createRequire } from "node:module";

import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import { defineConfig } from "hardhat/config";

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

export default defineConfig({
  plugins: [toolbox],
  // One setting for both profiles: the bytecode that is tested and measured is the one deployed.
  solidity: { profiles: { default: compiler, production: { ...compiler, isolated: false } } },
  paths: {
    sources: { solidity: ["contracts", "test/mocks"] },
    tests: { nodejs: "test", solidity: "test/solidity" },
  },
});
