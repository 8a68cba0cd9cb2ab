import { parseEventLogs } from "viem";

import { DAY } from "../support/chain";
import { ETH } from "./terms";

/** A staking pool for one collection, with no hold and no funds. */
export async function openPool(chain, collection, unbondingPeriod = 0n, rewardCurrency = ETH) {
  const factory = await chain.deploy("StakingPoolFactory");
  const rewards = { rewardCurrency, rewardPerSecond: 1n };
  const waits = { minStakingTime: 0n, lockPeriod: 0n, epochLength: DAY, unbondingPeriod };
  const config = { name: "Pool", collections: [collection], ...rewards, ...waits };
  const { logs } = await factory.by(chain.accounts[0]).createPool(config, []);
  return chain.load("StakingPool", parseEventLogs({ abi: factory.abi, logs })[0].args.pool);
}
