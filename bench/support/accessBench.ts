import {
  encodeFunctionData,
  parseAbi,
  parseEther,
  type Address,
  type TransactionReceipt,
} from "viem";

import type { Bench } from "@/bench/support/gasBench";
import {
  getMintedAccessId,
  getOffer,
  join,
  mintAccess,
  type AccessContracts,
  type AccessRef,
  type JoinOrder,
  type RoleConfig,
} from "@/lib/access";
import { registryOf } from "@/lib/access/codec";
import { describeCall, ETH, valueOf, type Call } from "@/lib/chain/call";
import {
  createRates,
  freezeModule,
  getCreatedModuleAddress,
  registerModule,
  type Fee,
} from "@/lib/modules";
import { DAY } from "@/lib/text/format";
import type { Terms } from "@/lib/trust";

const JOINS_PER_TRANSACTION = 80;
const crowdAbi = parseAbi(["function callFromEach(uint256, address, bytes) payable"]);

/** Thirty days, paid once. */
export function monthIn(currency: Address, price = parseEther("0.01")): Terms {
  return { model: "oneTime", currency, price, duration: 30n * DAY, maxAdvance: 0n };
}

/** Ten coins a day. */
export function streamIn(currency: Address): Terms {
  const rate = parseEther("10");
  return { model: "stream", currency, rate, period: DAY, minimum: rate };
}

/** A share of each payment, in basis points: out of it or, if `additive`, on top. */
export function percentFee(recipient: Address, amount: bigint, additive = false): Fee {
  return { recipient, amount, additive, percent: true, currency: ETH };
}

export function mintPublicAccess(
  contracts: AccessContracts,
  terms: Terms,
  options?: RoleConfig["options"],
  uri = "https://example.org/a/1.json",
): Call {
  return mintAccess({
    contracts,
    uri,
    settings: { accessibility: "public", fungibleConnections: true, maxConnections: 0 },
    roles: [{ id: 1, name: "Member", terms, options }],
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
  options?: RoleConfig["options"],
): Promise<JoinOrder & { receipt: TransactionReceipt }> {
  const receipt = await bench.send(bench.accounts[1], mintPublicAccess(contracts, terms, options));
  const ref = { contracts, accessId: getMintedAccessId(contracts, receipt) };
  return { ...ref, receipt, offer: await getOffer(bench.client, { ...ref, role: 1 }) };
}

/** Attaches a module, and gives the order for what the access then offers. */
export async function attach(
  bench: Bench,
  { contracts, accessId }: AccessRef,
  module: Address,
): Promise<JoinOrder> {
  const host = { address: contracts.AccessRegistry, hostId: accessId };
  await bench.send(
    bench.accounts[1],
    registerModule({ ...host, name: "", module, isMutable: true }),
  );
  return {
    contracts,
    accessId,
    offer: await getOffer(bench.client, { contracts, accessId, role: 1 }),
  };
}

/** The same, with a new rates module that charges these fees. */
export async function attachFees(
  bench: Bench,
  ref: AccessRef,
  fees: readonly Fee[],
  { isFrozen = false } = {},
): Promise<JoinOrder> {
  const address = await bench.deploy("ModuleFactory");
  const rates = { address, name: "Fees", fees: fees.map((fee) => ({ label: "Fee", fee })) };
  const receipt = await bench.send(bench.accounts[1], createRates(rates));
  const created = getCreatedModuleAddress(address, receipt);
  if (isFrozen) await bench.send(bench.accounts[1], freezeModule({ address: created }));
  return attach(bench, ref, created);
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
