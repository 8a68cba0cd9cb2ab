// What time does to pools and to unstaked NFTs.
import type { Address } from "viem";

import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { getPool } from "@/lib/staking/pools";
import { getStakePositions } from "@/lib/staking/positions";
import { countNfts, RUNWAY_WARNING } from "@/lib/staking/wording";
import { FOREVER } from "@/lib/trust/types";
import type { WatchedStake } from "@/server/notices/subjects";
import type { Round } from "@/worker/context";
import { Outlook } from "@/worker/outlook/outlook";

export async function lookAtStake({ reader, block }: Round, stake: WatchedStake): Promise<Outlook> {
  const { pool, staker: to, collection } = stake;
  const outlook = new Outlook(block.timestamp);
  const nfts = stake.ids.map((id) => ({ collection, id: BigInt(id) }));
  const [isClosed, positions] = await Promise.all([
    reader.readContract({ address: pool, abi: stakingPoolAbi, functionName: "isClosed" }),
    getStakePositions(reader, { address: pool, nfts, blockNumber: block.number }),
  ]);

  // NFTs that were unstaked together may have been staked with different waits.
  const waiting = positions.filter(({ owner, unstakedAt }) => owner === to && unstakedAt > 0n);
  for (const [releaseAt, lot] of Map.groupBy(waiting, (position) => position.releaseAt)) {
    outlook.parties = [to];
    if (!isClosed && !outlook.reached(releaseAt)) {
      outlook.dates.push({ to, title: `Claim ${countNfts(lot.length)}`, start: Number(releaseAt) });
      continue;
    }
    const facts = { count: lot.length };
    outlook.notices.push({
      kind: "claimable",
      facts,
      about: { pool },
      to,
      key: `stake ${pool} ${collection} ${releaseAt}`,
    });
  }
  return outlook;
}

export async function lookAtPool({ reader, block }: Round, pool: Address): Promise<Outlook> {
  const outlook = new Outlook(block.timestamp);
  const { owner: to, isClosed, fundsRunOutAt } = await getPool(reader, { address: pool });
  if (isClosed || fundsRunOutAt === undefined || fundsRunOutAt >= FOREVER) return outlook;

  const at = Number(fundsRunOutAt);
  outlook.parties = [to];
  outlook.dates.push({ to, title: "Rewards run out", start: at });
  if (outlook.reached(fundsRunOutAt - RUNWAY_WARNING) && outlook.now < fundsRunOutAt) {
    // Each stake moves the date, so the owner hears once a week at most.
    const key = `pool ${pool} ${outlook.now / RUNWAY_WARNING}`;
    outlook.notices.push({ kind: "runningDry", facts: { at }, about: { pool }, to, key });
  }
  return outlook;
}
