import { zeroAddress, type Address, type Hex } from "viem";

import { backedNftAbi as abi } from "@/lib/generated/backedNft";
import type { ModuleAttachment } from "@/lib/modules/types";
import { describeCall, ETH, type Call } from "@/lib/tx/call";

interface Target {
  address: Address;
  id: bigint;
}

export interface MintBackedParameters {
  address: Address;
  to: Address;
  /** Defaults to ETH. */
  currency?: Address;
  amount: bigint;
  /** A Unix time before which the token cannot be burnt. */
  unlockTime?: number;
  /** 1 to 255 for a shared token. The default, 0, is a locked one. */
  accessorLimit?: number;
  uri?: string;
  /** Gates on who may become an accessor. */
  modules?: readonly ModuleAttachment[];
}

/** Mints a backed NFT. Its id is in the `Minted` event. */
export function mintBacked({
  address,
  to,
  currency = ETH,
  amount,
  unlockTime = 0,
  accessorLimit = 0,
  uri = "",
  modules = [],
}: MintBackedParameters): Call {
  return describeCall({
    address,
    abi,
    functionName: "mintWithStake",
    args: [to, currency, amount, unlockTime, accessorLimit, uri, modules],
    spend: { currency, amount },
  });
}

export interface TopUpBackedParameters extends Target {
  /** The token's currency. */
  currency: Address;
  amount: bigint;
  /** If given, the top-up reverts once the token has passed to anyone else. */
  owner?: Address;
}

export function topUpBacked({ address, id, currency, amount, owner }: TopUpBackedParameters): Call {
  const args = [id, amount, owner ?? zeroAddress] as const;
  return describeCall({ address, abi, functionName: "topUp", args, spend: { currency, amount } });
}

/** Burns a token, paying what it holds to `recipient` or else to the owner. */
export function burnBacked({ address, id, recipient }: Target & { recipient?: Address }): Call {
  return recipient
    ? describeCall({ address, abi, functionName: "burnTo", args: [id, recipient] })
    : describeCall({ address, abi, functionName: "burn", args: [id] });
}

/** Hands over a token and its money. It removes every accessor. */
export function transferBacked({
  address,
  id,
  from,
  to,
}: Target & { from: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "safeTransferFrom", args: [from, to, id] });
}

export interface AddAccessorParameters extends Target {
  accessor: Address;
  allowance: bigint;
  /** Seconds after which the allowance renews. Without it, the allowance is a total. */
  period?: number;
  /** The Unix time at which the permission ends. */
  expiry?: number;
  /** The only address that draws may pay. */
  recipient?: Address;
}

/** Adds an accessor, or replaces their permission. What they drew in the current period still counts. */
export function addAccessor({
  address,
  id,
  accessor,
  allowance,
  period = 0,
  expiry = 0,
  recipient = zeroAddress,
}: AddAccessorParameters): Call {
  const args = [id, accessor, { allowance, period, expiry, recipient }] as const;
  return describeCall({ address, abi, functionName: "addAccessor", args });
}

/** Sent by the owner, or by the accessor to step down. */
export function removeAccessor({ address, id, accessor }: Target & { accessor: Address }): Call {
  return describeCall({ address, abi, functionName: "removeAccessor", args: [id, accessor] });
}

/** An accessor's draw: the contract's `useStakedTokens`. */
export function drawBacked({
  address,
  id,
  amount,
  recipient,
  data = "0x",
}: Target & { amount: bigint; recipient: Address; data?: Hex }): Call {
  const args = [id, amount, recipient, data] as const;
  return describeCall({ address, abi, functionName: "useStakedTokens", args });
}
