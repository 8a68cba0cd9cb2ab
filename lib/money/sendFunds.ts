import { erc20Abi, type Address } from "viem";

import { describeCall, ETH, type Call } from "@/lib/chain/call";

/** Sends ETH or a token from the sender to anyone. */
export function sendFunds({
  currency,
  amount,
  to,
}: {
  currency: Address;
  amount: bigint;
  to: Address;
}): Call {
  if (currency === ETH) return { to, data: "0x", abi: [], spend: { currency, amount } };
  return describeCall({
    address: currency,
    abi: erc20Abi,
    functionName: "transfer",
    args: [to, amount],
  });
}
