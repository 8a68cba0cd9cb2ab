// Hardhat's settings for the node that `fastChain.ts` starts.
import { defineConfig } from "hardhat/config";

export default defineConfig({
  networks: {
    node: {
      type: "edr-simulated",
      allowBlocksWithSameTimestamp: true,
      initialDate: process.env.CHAIN_START_DATE,
      mining: { mempool: { order: "fifo" } },
    },
  },
});
