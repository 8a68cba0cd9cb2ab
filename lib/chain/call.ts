import {
  encodeFunctionData,
  zeroAddress,
  zeroHash,
  type Abi,
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type EncodeFunctionDataParameters,
  type Hex,
} from "viem";

import type { ChainReader } from "@/lib/chain/reader";

/** The currency address that stands for the chain's own coin. */
export const ETH: Address = zeroAddress;

/** An ERC-2612 signature, in the shape that the contracts take. */
export interface Permit {
  value: bigint;
  deadline: bigint;
  v: number;
  r: Hex;
  s: Hex;
}

/** Money that a call takes from its sender: sent along if ETH, approved first if a token. */
export interface Spend {
  currency: Address;
  amount: bigint;
}

export interface Allowance extends Spend {
  spender: Address;
}

export type Permitted = Allowance & { permit: Permit };

/** A contract write, described but not yet sent. Every action that writes returns one. */
export interface Call {
  to: Address;
  data: Hex;
  /** For decoding the call's errors and events. */
  abi: Abi;
  spend?: Spend;
  /** Tokens that `spender` may take later, and so must be approved for first. */
  allowance?: Allowance;
  /** NFTs that `to` takes from the sender, and so must be approved for first. */
  nfts?: { collection: Address; ids: readonly bigint[] };
  /** The same call carrying a permit, where the contract has that form. */
  withPermit?: (permit: Permit) => Hex;
  /** The same, for a call that can carry one for each of its allowances. */
  withPermits?: (permits: readonly Permitted[]) => Hex;
  /** For work on a list: the same call for a part of it. */
  list?: { length: number; slice: (start: number, end: number) => Call };
  /** For a last call that the ones before it can do without: what to say if the person declines it. */
  ifDeclined?: string;
  /** How many new storage slots the passing of time can add to the call. Its gas allows for them. */
  countLateSlots?: (client: ChainReader, sender: Address) => Promise<number>;
}

type Writing = "nonpayable" | "payable";

/** Describes a write, with its function name and arguments checked against the ABI. */
export function describeCall<
  const abi extends Abi,
  name extends ContractFunctionName<abi, Writing>,
>(
  parameters: {
    address: Address;
    abi: abi;
    functionName: name;
    args: ContractFunctionArgs<abi, Writing, name>;
  } & Pick<Call, "spend" | "allowance" | "nfts" | "withPermit" | "countLateSlots">,
): Call {
  const { address, abi, functionName, args, ...needs } = parameters;
  const data = encodeFunctionData({ abi, functionName, args } as EncodeFunctionDataParameters);
  return { to: address, data, abi, ...needs };
}

/** The ETH to send with a call. */
export function valueOf({ spend }: Pick<Call, "spend">): bigint {
  return spend?.currency === ETH ? spend.amount : 0n;
}

/** What must be approved before a call: its own payment, and any later ones. They share a token. */
export function allowancesFor({ to, spend, allowance }: Call): Allowance[] {
  return [spend && { ...spend, spender: to }, allowance].flatMap((needed) =>
    needed?.amount && needed.currency !== ETH ? [needed] : [],
  );
}

/** For a function that always has a permit among its arguments. */
export const NO_PERMIT: Permit = { value: 0n, deadline: 0n, v: 0, r: zeroHash, s: zeroHash };
