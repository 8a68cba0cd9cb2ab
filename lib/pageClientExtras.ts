// The actions that lib/pageClient.ts loads on demand.
export { estimateGas, getLogs, simulateContract } from "viem/actions";
