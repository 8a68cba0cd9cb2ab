import { parseEventLogs, type Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import { hexMockAbi } from "@/lib/generated/hexMock";
import { hexTransferableAbi as abi } from "@/lib/generated/hexTransferable";
import { logsOf, type Receipt } from "@/lib/tx/receipt";

export interface StakeHexParameters {
  address: Address;
  hexToken: Address;
  /** All that leaves the wallet, fee included. */
  amount: bigint;
  days: number;
  /** The fee that the staker saw. The call reverts if it has changed. */
  fee: bigint;
}

/** Opens a stake. `getOpenedHexStakeId` finds its id in the receipt. */
export function stakeHex({ address, hexToken, amount, days, fee }: StakeHexParameters): Call {
  return describeCall({
    address,
    abi,
    functionName: "stake",
    args: [amount, BigInt(days), fee],
    spend: { currency: hexToken, amount },
  });
}

/** The id of the stake that a `stakeHex` transaction opened. */
export function getOpenedHexStakeId(address: Address, receipt: Receipt): bigint {
  const [event] = parseEventLogs({ abi, logs: logsOf(address, receipt), eventName: "Staked" });
  if (!event) throw new Error("This transaction opened no HEX stake.");
  return event.args.stakeId;
}

export interface UnstakeHexParameters {
  address: Address;
  id: bigint;
  /** Without this, the owner is paid whatever HEX returns, which may be nothing. */
  payout?: { to: Address; minimum: bigint };
}

export function unstakeHex({ address, id, payout }: UnstakeHexParameters): Call {
  if (!payout) return describeCall({ address, abi, functionName: "unstake", args: [id] });
  const args = [id, payout.to, payout.minimum] as const;
  return describeCall({ address, abi, functionName: "unstakeTo", args });
}

export function transferHexStake({
  address,
  id,
  from,
  to,
}: {
  address: Address;
  id: bigint;
  from: Address;
  to: Address;
}): Call {
  return describeCall({ address, abi, functionName: "safeTransferFrom", args: [from, to, id] });
}

export function setHexFee({ address, fee }: { address: Address; fee: bigint }): Call {
  return describeCall({ address, abi, functionName: "setFee", args: [fee] });
}

export function withdrawHexFees({ address, to }: { address: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "withdrawFees", args: [to] });
}

/** Offers the right to set and collect the fee. It passes once `to` accepts. */
export function offerHexOwnership({ address, to }: { address: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "transferOwnership", args: [to] });
}

export function acceptHexOwnership({ address }: { address: Address }): Call {
  return describeCall({ address, abi, functionName: "acceptOwnership", args: [] });
}

/** Gives the sender 100 play HEX. `address` is the HexMock. */
export function mintDemoHex({ address }: { address: Address }): Call {
  return describeCall({ address, abi: hexMockAbi, functionName: "mint", args: [] });
}
