import { encodeAbiParameters, erc721Abi, type Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import { stakingPoolAbi as abi } from "@/lib/generated/stakingPool";
import { describeListCall } from "@/lib/tx/batches";

export interface PoolNfts {
  /** The pool. */
  address: Address;
  collection: Address;
  ids: readonly bigint[];
}

/** The longest waits that a staker accepts, in seconds. Pass the ones that they were shown. */
export interface StakeLimits {
  maxHold: bigint;
  maxUnbonding: bigint;
}

/** Stakes the sender's NFTs. It reverts if a wait has grown past its limit by the time it is mined. */
export function stakeNfts({
  address,
  collection,
  ids,
  maxHold,
  maxUnbonding,
}: PoolNfts & StakeLimits): Call {
  return describeListCall(ids, (part) => {
    const args = [collection, part, maxHold, maxUnbonding] as const;
    const nfts = { collection, ids: part };
    return describeCall({ address, abi, functionName: "stake", args, nfts });
  });
}

/** Stakes one NFT by sending it to the pool, which needs no approval. */
export function stakeNftByTransfer({
  address,
  collection,
  id,
  from,
  maxHold,
  maxUnbonding,
}: Omit<PoolNfts, "ids"> & StakeLimits & { id: bigint; from: Address }): Call {
  const limits = encodeAbiParameters(
    [{ type: "uint256" }, { type: "uint256" }],
    [maxHold, maxUnbonding],
  );
  const call = describeCall({
    address: collection,
    abi: erc721Abi,
    functionName: "safeTransferFrom",
    args: [from, address, id, limits],
  });
  // The collection passes on the pool's errors.
  return { ...call, abi: [...erc721Abi, ...abi] };
}

/** Stops the NFTs' rewards and starts their unbonding. With none, they come back at once. */
export function unstakeNfts({ address, collection, ids }: PoolNfts): Call {
  return describeListCall(ids, (part) =>
    describeCall({ address, abi, functionName: "unstake", args: [collection, part] }),
  );
}

/** Takes back unbonded NFTs, with the sender's rewards if those can be paid. */
export function claimNfts({ address, collection, ids }: PoolNfts): Call {
  return describeListCall(ids, (part) =>
    describeCall({ address, abi, functionName: "claim", args: [collection, part] }),
  );
}

/** Pays the sender's rewards to them, or to `to`. */
export function claimPoolRewards({ address, to }: { address: Address; to?: Address }): Call {
  return to
    ? describeCall({ address, abi, functionName: "claimRewardsTo", args: [to] })
    : describeCall({ address, abi, functionName: "claimRewards", args: [] });
}

/** Adds to a pool's rewards. Anyone can, and only the owner can get unearned funds out. */
export function fundPool({
  address,
  currency,
  amount,
}: {
  address: Address;
  currency: Address;
  amount: bigint;
}): Call {
  const spend = { currency, amount };
  return describeCall({ address, abi, functionName: "fund", args: [amount], spend });
}

/** Counts funds that reached the pool by plain transfer. Anyone can. */
export function updatePool({ address }: { address: Address }): Call {
  return describeCall({ address, abi, functionName: "update", args: [] });
}
