// The actions that lib/chain/pageClient.ts loads on demand.
export { estimateGas, getLogs, simulateContract } from "viem/actions";
