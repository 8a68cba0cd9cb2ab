import { erc20Abi, parseAbi, parseEther, type Address } from "viem";

import type { Bench } from "@/bench/support/gasBench";
import { describeCall } from "@/lib/chain/call";
import {
  claimNfts,
  claimPoolRewards,
  createPool,
  getCreatedPoolAddress,
  fundPool,
  getPool,
  getRewardRate,
  stakeNfts,
  unstakeNfts,
  type PoolNfts,
  type StakeLimits,
} from "@/lib/staking";
import { DAY, HOUR } from "@/lib/text/format";

const STAKERS_PER_TRANSACTION = 66n;

const nftAbi = parseAbi([
  "function nextId() view returns (uint256)",
  "function mint(address to, uint256 count)",
  "function setApprovalForAll(address operator, bool isApproved)",
]);
const crowdAbi = parseAbi(["function join(address nft, address pool, uint256 count)"]);

type Pool = Omit<PoolNfts, "ids"> & StakeLimits;

/** A pool over a new collection, with a one-day minimum, that pays one coin a day for each NFT. */
async function openPool(bench: Bench, factory: Address, unbondingPeriod: bigint): Promise<Pool> {
  const [owner] = bench.accounts;
  const collection = await bench.deploy("PlainNft");
  const currency = await bench.deployToken(bench.accounts.slice(0, 4));
  const { logs } = await bench.send(
    owner,
    createPool({
      address: factory,
      collections: [collection],
      rewardCurrency: currency,
      rewardPerSecond: getRewardRate(parseEther("1"), DAY),
      unbondingPeriod,
    }),
  );
  const address = getCreatedPoolAddress(factory, { logs });

  const amount = parseEther("100000");
  const args = [address, amount] as const;
  await bench.send(
    owner,
    describeCall({ address: currency, abi: erc20Abi, functionName: "approve", args }),
  );
  await bench.send(owner, fundPool({ address, currency, amount }));
  return { address, collection, maxHold: DAY, maxUnbonding: unbondingPeriod };
}

/** Mints NFTs to stake, and one more to keep, as the peer's stakers do. The pool is approved for all. */
async function equip(
  bench: Bench,
  pool: Pool,
  account: Address,
  count: number,
): Promise<Pool & PoolNfts> {
  const nft = { address: pool.collection, abi: nftAbi } as const;
  const kept = await bench.client.readContract({ ...nft, functionName: "nextId" });
  await bench.send(
    account,
    describeCall({ ...nft, functionName: "mint", args: [account, BigInt(count + 1)] }),
  );
  await bench.send(
    account,
    describeCall({ ...nft, functionName: "setApprovalForAll", args: [pool.address, true] }),
  );
  return { ...pool, ids: Array.from({ length: count }, (_, index) => kept + 1n + BigInt(index)) };
}

/** The rows that have a target, by the same steps as `bench/peers/thirdweb.ts`. */
async function measureTargets(bench: Bench, factory: Address): Promise<void> {
  const { record, send, skip } = bench;
  const [, alice, bob, carol] = bench.accounts;
  const pool = await openPool(bench, factory, 0n);
  const first = await equip(bench, pool, alice, 1);
  const one = await equip(bench, pool, bob, 1);
  const ten = await equip(bench, pool, carol, 10);

  await send(alice, stakeNfts(first));
  record("stake-1", await send(bob, stakeNfts(one)));
  record("stake-10", await send(carol, stakeNfts(ten)));
  skip(10n * DAY);
  await send(bob, claimPoolRewards(pool));
  skip(10n * DAY);
  record("claim-rewards", await send(bob, claimPoolRewards(pool)));
  skip(10n * DAY);
  record("unstake-1", await send(bob, unstakeNfts(one)));
  record("unstake-10", await send(carol, unstakeNfts(ten)));
}

/** A new staker's four calls, with unbonding, as one pool grows to each size. */
async function measureScale(bench: Bench, factory: Address): Promise<void> {
  const { record, send, skip } = bench;
  const [owner, alice, bob] = bench.accounts;
  const pool = await openPool(bench, factory, HOUR);
  const crowd = { address: await bench.deploy("StakingCrowd"), abi: crowdAbi };
  // Minted first, so that both ids take the same bytes of calldata.
  const runs = [
    { size: 10n, account: alice, nfts: await equip(bench, pool, alice, 1) },
    { size: 1_000n, account: bob, nfts: await equip(bench, pool, bob, 1) },
  ];

  for (const { size, account, nfts } of runs) {
    let missing = size - (await getPool(bench.client, pool)).totalStaked;
    for (; missing > 0n; missing -= STAKERS_PER_TRANSACTION) {
      const count = missing < STAKERS_PER_TRANSACTION ? missing : STAKERS_PER_TRANSACTION;
      const args = [pool.collection, pool.address, count] as const;
      await send(owner, describeCall({ ...crowd, functionName: "join", args }));
    }
    record(`stake-among-${size}`, await send(account, stakeNfts(nfts)));
    skip(DAY);
    record(`claim-rewards-among-${size}`, await send(account, claimPoolRewards(pool)));
    record(`unstake-among-${size}`, await send(account, unstakeNfts(nfts)));
    skip(HOUR);
    record(`claim-nft-among-${size}`, await send(account, claimNfts(nfts)));
  }
}

export async function measure(bench: Bench): Promise<void> {
  const factory = await bench.deploy("StakingPoolFactory");
  await measureTargets(bench, factory);
  await measureScale(bench, factory);
}
