// A Safe 1.4.1 account: its address, and what its owners sign.
import {
  concat,
  encodeFunctionData,
  encodePacked,
  numberToHex,
  pad,
  parseAbi,
  size,
  zeroAddress,
  zeroHash,
  type Address,
  type Hash,
  type Hex,
  type TypedDataDefinition,
} from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { SAFE_CONTRACTS, type SafeContracts } from "@/lib/config/deployment";

export const safeAbi = parseAbi([
  "function setup(address[] owners, uint256 threshold, address to, bytes data, address fallbackHandler, address paymentToken, uint256 payment, address paymentReceiver)",
  "function execTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures) payable returns (bool)",
  "function getTransactionHash(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, uint256 nonce) view returns (bytes32)",
  "function nonce() view returns (uint256)",
  "function getOwners() view returns (address[])",
  "function addOwnerWithThreshold(address owner, uint256 threshold)",
  "function removeOwner(address previous, address owner, uint256 threshold)",
]);

const multiSendAbi = parseAbi(["function multiSend(bytes transactions) payable"]);

/** A `Call` that sends no ETH will do. */
export interface SafeCall {
  to: Address;
  data: Hex;
  value?: bigint;
}

/** Undefined on a network that lacks any of Safe's contracts. */
export function safeContractsOf(contracts: Partial<SafeContracts>): SafeContracts | undefined {
  return SAFE_CONTRACTS.every((name) => contracts[name]) ? (contracts as SafeContracts) : undefined;
}

export function encodeMultiSend(calls: readonly SafeCall[]): Hex {
  const packed = calls.map(({ to, value = 0n, data }) =>
    encodePacked(
      ["uint8", "address", "uint256", "uint256", "bytes"],
      [0, to, value, BigInt(size(data)), data],
    ),
  );
  return encodeFunctionData({ abi: multiSendAbi, args: [concat(packed)] });
}

type SafeTransaction = readonly [
  Address,
  bigint,
  Hex,
  number,
  bigint,
  bigint,
  bigint,
  Address,
  Address,
];

/** With no gas of its own and no refund, so that a call that fails reverts it all. */
function toSafeTransaction(
  calls: readonly SafeCall[],
  multiSend: Address | undefined,
): SafeTransaction {
  const free = [0n, 0n, 0n, zeroAddress, zeroAddress] as const;
  const [only] = calls;
  if (only && calls.length === 1) return [only.to, only.value ?? 0n, only.data, 0, ...free];
  if (!multiSend)
    throw new RangeError(
      "Several calls need SafeMultiSend, which the contracts given do not have.",
    );
  return [multiSend, 0n, encodeMultiSend(calls), 1, ...free];
}

export interface SafeBatch {
  safe: Address;
  calls: readonly SafeCall[];
  /** For more than one call. */
  multiSend?: Address;
}

/** What an owner signs to have these calls made next, or at the nonce given. */
export async function getSafeHash(
  client: ChainReader,
  { safe: address, calls, multiSend }: SafeBatch,
  nonce?: bigint,
): Promise<Hash> {
  nonce ??= await client.readContract({ address, abi: safeAbi, functionName: "nonce" });
  return client.readContract({
    address,
    abi: safeAbi,
    functionName: "getTransactionHash",
    args: [...toSafeTransaction(calls, multiSend), nonce],
  });
}

export function executeInSafe(
  { safe: address, calls, multiSend }: SafeBatch,
  signature: Hex,
): Call {
  return describeCall({
    address,
    abi: safeAbi,
    functionName: "execTransaction",
    args: [...toSafeTransaction(calls, multiSend), signature],
  });
}

/** Has a Safe make calls, for an owner who sends this themselves. It needs no server. */
export function callAsOwner({ owner, ...batch }: SafeBatch & { owner: Address }): Call {
  return executeInSafe(batch, concat([pad(owner), zeroHash, "0x01"]));
}

/** What an owner signs for the Safe to vouch for a hash (ERC-1271). */
export function toSafeMessage(safe: Address, chainId: number, hash: Hash): TypedDataDefinition {
  return {
    domain: { chainId, verifyingContract: safe },
    types: { SafeMessage: [{ name: "message", type: "bytes" }] },
    primaryType: "SafeMessage",
    message: { message: hash },
  };
}

/** Empty for an address that is no Safe. */
export async function getOwners(
  client: ChainReader,
  address: Address,
): Promise<readonly Address[]> {
  return (
    (await unlessReverted(
      client.readContract({ address, abi: safeAbi, functionName: "getOwners" }),
    )) ?? []
  );
}

/** For the Safe itself to send. Each owner can then act alone. */
export function addOwner({ safe: address, owner }: { safe: Address; owner: Address }): Call {
  return describeCall({
    address,
    abi: safeAbi,
    functionName: "addOwnerWithThreshold",
    args: [owner, 1n],
  });
}

/** `owners` is from `getOwners`: a Safe links them in that order, starting from the address 1. */
export function removeOwner({
  safe: address,
  owner,
  owners,
}: {
  safe: Address;
  owner: Address;
  owners: readonly Address[];
}): Call {
  const previous = owners[owners.indexOf(owner) - 1] ?? numberToHex(1, { size: 20 });
  return describeCall({
    address,
    abi: safeAbi,
    functionName: "removeOwner",
    args: [previous, owner, 1n],
  });
}
