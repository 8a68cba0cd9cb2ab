import { encodeFunctionData, parseAbi, type Address, type TransactionReceipt } from "viem";

import type { Bench } from "@/bench/support/gasBench";
import {
  getMintedAccessId,
  getOffer,
  join,
  mintAccess,
  type AccessContracts,
  type AccessRef,
  type JoinOrder,
} from "@/lib/access";
import { registryOf } from "@/lib/access/codec";
import type { Terms } from "@/lib/trust";
import { describeCall, ETH, valueOf, type Call } from "@/lib/tx/call";

const JOINS_PER_TRANSACTION = 80;
const crowdAbi = parseAbi(["function callFromEach(uint256, address, bytes) payable"]);

export function mintPublicAccess(contracts: AccessContracts, terms: Terms): Call {
  return mintAccess({
    contracts,
    uri: "https://example.org/a/1.json",
    settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
    roles: [{ id: 1, name: "Member", terms }],
  });
}

/** The calls to the `Crowd` mock by which this many new accounts join, paying in ETH. */
export function joinFromCrowd(address: Address, order: JoinOrder, members: number): Call[] {
  const joining = join(order);
  return Array.from({ length: Math.ceil(members / JOINS_PER_TRANSACTION) }, (_, index) => {
    const count = BigInt(Math.min(members - index * JOINS_PER_TRANSACTION, JOINS_PER_TRANSACTION));
    const args = [count, joining.to, joining.data] as const;
    const spend = { currency: ETH, amount: valueOf(joining) * count };
    return describeCall({ address, abi: crowdAbi, functionName: "callFromEach", args, spend });
  });
}

/** Mints a public access with one role, from the bench's second account. */
export async function openAccess(
  bench: Bench,
  contracts: AccessContracts,
  terms: Terms,
): Promise<JoinOrder & { receipt: TransactionReceipt }> {
  const receipt = await bench.send(bench.accounts[1], mintPublicAccess(contracts, terms));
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
