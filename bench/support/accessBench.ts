import { encodeFunctionData, type Address, type TransactionReceipt } from "viem";

import type { Bench } from "@/bench/support/gasBench";
import {
  getMintedAccessId,
  getOffer,
  mintAccess,
  type AccessContracts,
  type AccessRef,
  type JoinOrder,
} from "@/lib/access";
import { registryOf } from "@/lib/access/codec";
import type { Terms } from "@/lib/trust";

/** Mints a public access with one role, from the bench's second account. */
export async function openAccess(
  bench: Bench,
  contracts: AccessContracts,
  terms: Terms,
): Promise<JoinOrder & { receipt: TransactionReceipt }> {
  const receipt = await bench.send(
    bench.accounts[1],
    mintAccess({
      contracts,
      uri: "https://example.org/a/1.json",
      settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
      roles: [{ id: 1, name: "Member", terms }],
    }),
  );
  const ref = { contracts, accessId: getMintedAccessId(contracts, receipt) };
  return { ...ref, receipt, offer: await getOffer(bench.client, { ...ref, role: 1 }) };
}

export function estimateIsConnected(
  { client }: Bench,
  { contracts, accessId }: AccessRef,
  account: Address,
): Promise<bigint> {
  const { address: to, abi } = registryOf(contracts);
  const data = encodeFunctionData({ abi, functionName: "isConnected", args: [accessId, account] });
  return client.estimateGas({ to, data });
}
