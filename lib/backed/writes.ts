import { parseEventLogs, zeroAddress, type Address, type Hex } from "viem";

import { describeCall, ETH, type Call } from "@/lib/chain/call";
import { backedNftAbi as abi } from "@/lib/generated/backedNft";
import type { ModuleAttachment } from "@/lib/modules/types";
import { logsOf, type Receipt } from "@/lib/tx/receipt";

interface Target {
  address: Address;
  id: bigint;
}

export interface MintBackedTokenParameters {
  address: Address;
  to: Address;
  /** Defaults to ETH. */
  currency?: Address;
  amount: bigint;
  /** A Unix time before which the token cannot be burnt. */
  unlockTime?: bigint;
  /** 1 to 255 for a shared token. The default, 0, is a locked one. */
  accessorLimit?: number;
  uri?: string;
  /** Gates on who may become an accessor. */
  modules?: readonly ModuleAttachment[];
}

/** Mints a backed NFT. `getMintedBackedTokenId` finds its id in the receipt. */
export function mintBackedToken({
  address,
  to,
  currency = ETH,
  amount,
  unlockTime = 0n,
  accessorLimit = 0,
  uri = "",
  modules = [],
}: MintBackedTokenParameters): Call {
  return describeCall({
    address,
    abi,
    functionName: "mintWithStake",
    args: [to, currency, amount, Number(unlockTime), accessorLimit, uri, modules],
    spend: { currency, amount },
  });
}

/** The id of the token that a `mintBackedToken` transaction made. */
export function getMintedBackedTokenId(address: Address, receipt: Receipt): bigint {
  const [event] = parseEventLogs({ abi, logs: logsOf(address, receipt), eventName: "Minted" });
  if (!event) throw new Error("This transaction minted no backed NFT.");
  return event.args.tokenId;
}

export interface TopUpBackedTokenParameters extends Target {
  /** The token's currency. */
  currency: Address;
  amount: bigint;
  /** If given, the top-up reverts once the token has passed to anyone else. */
  owner?: Address;
}

export function topUpBackedToken({
  address,
  id,
  currency,
  amount,
  owner,
}: TopUpBackedTokenParameters): Call {
  const args = [id, amount, owner ?? zeroAddress] as const;
  return describeCall({ address, abi, functionName: "topUp", args, spend: { currency, amount } });
}

/** Burns a token, paying what it holds to `to` or else to the owner. */
export function burnBackedToken({ address, id, to }: Target & { to?: Address }): Call {
  return to
    ? describeCall({ address, abi, functionName: "burnTo", args: [id, to] })
    : describeCall({ address, abi, functionName: "burn", args: [id] });
}

/** Hands over a token and its money. It removes every accessor. */
export function transferBackedToken({
  address,
  id,
  from,
  to,
}: Target & { from: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "safeTransferFrom", args: [from, to, id] });
}

export interface AddAccessorParameters extends Target {
  accessor: Address;
  /** `maxUint256` for no limit. */
  allowance: bigint;
  /** Seconds after which the allowance renews. Without it, the allowance is a total. */
  period?: bigint;
  /** The Unix time at which the permission ends. */
  expiry?: bigint;
  /** The only address that draws may pay. */
  recipient?: Address;
}

/** Adds an accessor, or replaces their permission. What they drew in the current period still counts. */
export function addAccessor({
  address,
  id,
  accessor,
  allowance,
  period = 0n,
  expiry = 0n,
  recipient = zeroAddress,
}: AddAccessorParameters): Call {
  const permission = { allowance, period: Number(period), expiry: Number(expiry), recipient };
  const args = [id, accessor, permission] as const;
  return describeCall({ address, abi, functionName: "addAccessor", args });
}

/** Sent by the owner, or by the accessor to step down. */
export function removeAccessor({ address, id, accessor }: Target & { accessor: Address }): Call {
  return describeCall({ address, abi, functionName: "removeAccessor", args: [id, accessor] });
}

/** An accessor's draw: the contract's `useStakedTokens`. */
export function drawFromBackedToken({
  address,
  id,
  amount,
  to,
  data = "0x",
}: Target & { amount: bigint; to: Address; data?: Hex }): Call {
  const args = [id, amount, to, data] as const;
  return describeCall({ address, abi, functionName: "useStakedTokens", args });
}
