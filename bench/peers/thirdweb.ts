import { artifacts } from "hardhat";
import { parseEther, zeroAddress, zeroHash, type Address } from "viem";

import { calldata, eventsOf, type World } from "@/bench/peers/world";
import { DAY } from "@/lib/text/format";

const ARTIFACTS = "@thirdweb-dev/contracts/abi";

/** A clone of NFTStake, funded, that pays one coin a day for each NFT. */
export async function measureThirdweb(world: World): Promise<void> {
  const { bench, coin, deploy, write } = world;
  const { admin, alice, bob, carol } = world.people;
  const nft = {
    address: await bench.deploy("PlainNft"),
    abi: (await artifacts.readArtifact("PlainNft")).abi,
  };
  const logic = await deploy(`${ARTIFACTS}/NFTStake.json`, [zeroAddress]);
  const factory = await deploy(`${ARTIFACTS}/TWStatelessFactory.json`, [zeroAddress]);
  const setUp = calldata(logic, "initialize", [
    admin,
    "",
    [],
    coin,
    nft.address,
    DAY,
    parseEther("1"),
  ]);
  const created = await write(admin, factory, "deployProxyByImplementation", [
    logic.address,
    setUp,
    zeroHash,
  ]);
  const pool = {
    ...logic,
    address: eventsOf<{ proxy: Address }>(factory, created, "ProxyDeployed")[0]!.proxy,
  };
  await world.approve(pool);
  await write(admin, pool, "depositRewardTokens", [parseEther("10000")]);

  /** Each staker keeps one more NFT, so that no balance goes to or from zero. */
  async function prepare(staker: Address, count: bigint): Promise<bigint[]> {
    await write(staker, nft, "setApprovalForAll", [pool.address, true]);
    const minted = await write(admin, nft, "mint", [staker, count + 1n]);
    return eventsOf<{ tokenId: bigint }>(nft, minted, "Transfer")
      .map(({ tokenId }) => tokenId)
      .slice(1);
  }
  const [first, one, ten] = [
    await prepare(alice, 1n),
    await prepare(bob, 1n),
    await prepare(carol, 10n),
  ];

  await write(alice, pool, "stake", [first]);
  bench.record("stake-1", await write(bob, pool, "stake", [one]));
  bench.record("stake-10", await write(carol, pool, "stake", [ten]));
  bench.skip(10n * DAY);
  await write(bob, pool, "claimRewards");
  bench.skip(10n * DAY);
  bench.record("claim-rewards", await write(bob, pool, "claimRewards"));
  bench.skip(10n * DAY);
  bench.record("unstake-1", await write(bob, pool, "withdraw", [one]));
  bench.record("unstake-10", await write(carol, pool, "withdraw", [ten]));
}
