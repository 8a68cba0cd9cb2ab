import { createClient, type Client, type ClientConfig, type PublicClient } from "viem";
import {
  call,
  getBalance,
  getBlock,
  getBlockNumber,
  getChainId,
  getCode,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
  multicall,
  readContract,
} from "viem/actions";

type Action = (client: Client, parameters: never) => unknown;

const AT_ONCE: Record<string, Action> = {
  call,
  getBalance,
  getBlock,
  getBlockNumber,
  getChainId,
  getCode,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
  multicall,
  readContract,
};

const ON_DEMAND = ["estimateGas", "getLogs", "simulateContract"] as const;

/**
 * A public client with only the actions that pages use; a test checks that none is missing.
 * viem's own would put ENS, signature checks and a curve library on every first load.
 */
export function createPageClient(config: ClientConfig): PublicClient {
  const onDemand = ON_DEMAND.map((name): [string, Action] => [
    name,
    async (client, parameters) => {
      const action: Action = (await import("@/lib/chain/pageClientExtras"))[name];
      return action(client, parameters);
    },
  ]);
  const client = createClient(config);
  const bound = [...Object.entries(AT_ONCE), ...onDemand].map(([name, action]) => [
    name,
    (parameters: never) => action(client, parameters),
  ]);
  return client.extend(() => Object.fromEntries(bound)) as unknown as PublicClient;
}
