// A simulation sees the last block, in which the last ticket is still free for everyone who asks.
// So a call is also run after its rivals: the relayer's own that are not mined yet.
import {
  decodeFunctionData,
  parseTransaction,
  size,
  type ContractFunctionParameters,
  type PublicClient,
} from "viem";

import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { safeAbi } from "@/lib/safe/safe";
import type { Errand, KeyState, Sending } from "@/server/relay/send";

type Rehearsed = Pick<Errand, "to" | "data">;

/** A node runs them as one creation, whose code may have 49,152 bytes, and with a cap on its gas. */
const MOST = { calls: 25, bytes: 36_000 };

const ABI = [...accessRegistryAbi, ...safeAbi];

/**
 * Whether the call goes through at the key's block, after those of `rivals` that this lacks.
 * False too if the node can't say: the call then waits until they are mined.
 */
export async function rehearse(
  client: PublicClient,
  { blockNumber, mined }: KeyState,
  rivals: readonly Sending[],
  { to, data }: Rehearsed,
): Promise<boolean> {
  const ahead = rivals
    .filter(({ nonce }) => nonce >= mined)
    .map(({ signed }) => parseTransaction(signed) as Rehearsed);
  const calls = [...ahead, { to, data }];
  const bytes = calls.reduce((sum, call) => sum + size(call.data), 0);
  try {
    // The simulation may have met a node that is a block behind.
    if (ahead.length === 0) return Boolean(await client.call({ to, data, blockNumber }));
    if (calls.length > MOST.calls || bytes > MOST.bytes) return false;
    const contracts = calls.map(toContractCall);
    const results = await client.multicall({
      contracts,
      blockNumber,
      deployless: true,
      batchSize: 0,
    });
    return results.at(-1)?.status === "success";
  } catch {
    return false;
  }
}

/** Whoever sends one of these has no part in it, so a contract can stand in for the key. */
function toContractCall({ to, data }: Rehearsed): ContractFunctionParameters {
  return { address: to, abi: ABI, ...decodeFunctionData({ abi: ABI, data }) };
}
