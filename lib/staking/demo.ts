import type { Address } from "viem";

import { describeCall, ETH, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { demoNftAbi as abi } from "@/lib/generated/demoNft";
import { rewardsTokenAbi } from "@/lib/generated/rewardsToken";

/** The price of one `DemoNFT`, in wei. */
export function getDemoNftPrice(
  client: ChainReader,
  { address }: { address: Address },
): Promise<bigint> {
  return client.readContract({ address, abi, functionName: "mintRate" });
}

/** Mints up to 10 to the sender, at `price` each. */
export function mintDemoNfts({
  address,
  quantity,
  price,
}: {
  address: Address;
  quantity: bigint;
  price: bigint;
}): Call {
  const spend = { currency: ETH, amount: quantity * price };
  return describeCall({ address, abi, functionName: "mint", args: [quantity], spend });
}

/** Pays out what minting brought in. For the collection's owner. */
export function withdrawDemoNftProceeds({ address, to }: { address: Address; to: Address }): Call {
  return describeCall({ address, abi, functionName: "withdraw", args: [to] });
}

/** Mints the test networks' `RewardsToken`. Anyone can. */
export function mintDemoRewards({
  address,
  to,
  amount,
}: {
  address: Address;
  to: Address;
  amount: bigint;
}): Call {
  return describeCall({ address, abi: rewardsTokenAbi, functionName: "mint", args: [to, amount] });
}
