import { parseEther, type Address } from "viem";

import { ETH } from "@/lib/chain/call";
import {
  claimPoolRewards,
  createPool,
  getCreatedPoolAddress,
  fundPool,
  getDemoNftPrice,
  getRewardRate,
  mintDemoNfts,
  mintDemoRewards,
  stakeNfts,
  unstakeNfts,
  type CreatePoolParameters,
} from "@/lib/staking";
import { DAY, HOUR } from "@/lib/text/format";
import type { Seeder } from "@/scripts/seed/seeder";
import type { Sending } from "@/scripts/seed/together";

/** 8.64 a day. The funds pay a hundred NFTs for over three years. */
const DEMO_RATE = parseEther("0.0001");
const DEMO_FUNDS = parseEther("1000000");
/** No hold or unbonding of the demo's is longer. */
const LIMITS = { maxHold: 30n * DAY, maxUnbonding: 30n * DAY };

/** `DemoPool` with a few stakers, and a second pool that pays ETH and locks for epochs. */
export async function seedStaking(seeder: Seeder): Promise<{ DemoPool: Address }> {
  const { accounts, client, contracts, crowd, together } = seeder;
  const { deployer, holder, staker } = accounts;
  const { DemoNFT: collection, RewardsToken: token } = contracts;

  async function open(
    owner: Address,
    terms: Omit<CreatePoolParameters, "address" | "collections">,
  ): Promise<Address> {
    const address = contracts.StakingPoolFactory;
    const call = createPool({ address, collections: [collection], ...terms });
    return getCreatedPoolAddress(address, await seeder.send(owner, call));
  }
  const demoPool = await open(deployer, {
    name: "Demo pool",
    rewardCurrency: token,
    rewardPerSecond: DEMO_RATE,
    unbondingPeriod: HOUR,
  });
  const lockedPool = await open(holder, {
    name: "Four-week lock",
    rewardCurrency: ETH,
    rewardPerSecond: getRewardRate(parseEther("0.002"), DAY),
    epochLength: 7n * DAY,
    lockPeriod: 4n,
    unbondingPeriod: 3n * DAY,
  });

  const price = await getDemoNftPrice(client, { address: collection });
  const mint = (account: Address, quantity: bigint): Sending => [
    account,
    mintDemoNfts({ address: collection, quantity, price }),
  ];
  const stake = (account: Address, ids: bigint[], address = demoPool): Sending => [
    account,
    stakeNfts({ address, collection, ids, ...LIMITS }),
  ];
  const giveRewards = (to: Address, amount: bigint): Sending => [
    deployer,
    mintDemoRewards({ address: token, to, amount }),
  ];

  // The staker gets ids 0 to 7, and each of the others the next two.
  const others = crowd.slice(0, 4);
  await together([
    giveRewards(deployer, DEMO_FUNDS),
    [deployer, fundPool({ address: demoPool, currency: token, amount: DEMO_FUNDS })],
    [holder, fundPool({ address: lockedPool, currency: ETH, amount: parseEther("2") })],
    mint(staker, 8n),
    ...others.map((account) => mint(account, 2n)),
    stake(staker, [0n, 1n, 2n]),
    ...others.map((account, index) => {
      const first = 8n + 2n * BigInt(index);
      return stake(account, [first, first + 1n], index === 0 ? lockedPool : demoPool);
    }),
  ]);

  await seeder.skip(2n * DAY);
  await together([
    [staker, claimPoolRewards({ address: demoPool })],
    [staker, unstakeNfts({ address: demoPool, collection, ids: [2n] })],
    stake(staker, [3n]),
  ]);
  return { DemoPool: demoPool };
}
