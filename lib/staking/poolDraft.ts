import type { Address } from "viem";

import { readAddress } from "@/lib/chain/address";
import { ETH } from "@/lib/chain/call";
import type { ModuleAttachment } from "@/lib/modules/types";
import { readAmount } from "@/lib/money/amount";
import type { CurrencyInfo } from "@/lib/money/currency";
import type { CreatePoolParameters } from "@/lib/staking/manage";
import { POOL_LIMITS } from "@/lib/staking/pools";
import { getRewardRate } from "@/lib/staking/rewards";
import { DAY, formatDuration, formatNumber, formatPeriod } from "@/lib/text/format";
import { checkByteLength } from "@/lib/text/userText";

/** The form for a new pool, as typed. A length is undefined while its field is empty or wrong. */
export interface PoolDraft {
  name: string;
  collections: string[];
  rewardCurrency: Address | undefined;
  reward: string;
  /** The seconds in which one NFT earns `reward`. */
  rewardPeriod: number;
  minStakingTime: bigint | undefined;
  unbondingPeriod: bigint | undefined;
  lockPeriod: string;
  epochLength: bigint | undefined;
  modules: ModuleAttachment[];
}

export const BLANK_POOL: PoolDraft = {
  name: "",
  collections: [""],
  rewardCurrency: ETH,
  reward: "",
  rewardPeriod: Number(DAY),
  minStakingTime: DAY,
  unbondingPeriod: 0n,
  lockPeriod: "0",
  epochLength: DAY,
  modules: [],
};

export type PoolTerms = Required<Omit<CreatePoolParameters, "address">>;

/** A pool pays whole units a second. A reward that this would raise by over 1% is refused. */
export function readRewardRate(
  { reward, rewardPeriod }: Pick<PoolDraft, "reward" | "rewardPeriod">,
  currency: Pick<CurrencyInfo, "decimals" | "symbol"> | undefined,
): { rate?: bigint; isRounded?: boolean; problem?: string } {
  const amount = readAmount(reward, currency?.decimals);
  if (!currency || amount === undefined) return {};
  if (amount === 0n) return { problem: "The reward must be more than 0." };

  const period = BigInt(rewardPeriod);
  const rate = getRewardRate(amount, period);
  if (rate > POOL_LIMITS.rewardPerSecond) return { problem: "That reward is too large." };
  const excess = rate * period - amount;
  if (excess * 100n <= amount) return { rate, isRounded: excess > 0n };

  const nearest = [rate - 1n, rate]
    .filter((choice) => choice > 0n)
    .map((choice) => formatNumber(choice * period, currency.decimals));
  return {
    problem: `Pools pay by the second, and ${currency.symbol} can't be split that finely. The nearest is ${nearest.join(" or ")} ${currency.symbol} ${formatPeriod(period)}.`,
  };
}

export function findNameProblem(name: string): string | undefined {
  return checkByteLength(name.trim(), POOL_LIMITS.nameBytes);
}

export function findLockProblem(epochs: bigint, epochLength: bigint): string | undefined {
  if (epochs * epochLength <= POOL_LIMITS.hold) return undefined;
  return `That locks NFTs for ${formatDuration(epochs * epochLength)}, and the limit is ${formatDuration(POOL_LIMITS.hold)}.`;
}

/** The collections in a list of fields, or what is wrong with them. Empty fields don't count. */
export function readCollections(
  texts: readonly string[],
): { collections: Address[]; problem?: undefined } | { collections?: undefined; problem: string } {
  const typed = texts.filter((text) => text.trim() !== "");
  const collections = typed.flatMap((text) => readAddress(text) ?? []);
  if (typed.length === 0) return { problem: "Enter a collection." };
  if (collections.length < typed.length) return { problem: "Correct the collection's address." };
  if (new Set(collections).size < typed.length) return { problem: "List each collection once." };
  return { collections };
}

/** The terms that a draft stands for, or the first thing that is wrong with it. */
export function readPoolDraft(
  draft: PoolDraft,
  currency: CurrencyInfo | undefined,
): { terms: PoolTerms; problem?: undefined } | { terms?: undefined; problem: string } {
  if (findNameProblem(draft.name)) return { problem: "Shorten the name." };

  const { collections, problem: listProblem } = readCollections(draft.collections);
  if (!collections) return { problem: listProblem };

  if (!currency) return { problem: "Choose the reward's currency." };
  const { rate, problem } = readRewardRate(draft, currency);
  if (rate === undefined) return { problem: problem ? "Correct the reward." : "Enter a reward." };

  const { minStakingTime, unbondingPeriod, epochLength } = draft;
  const lockPeriod = readAmount(draft.lockPeriod, 0);
  if (minStakingTime === undefined) return { problem: "Enter a minimum staking time, or 0." };
  if (unbondingPeriod === undefined) return { problem: "Enter an unbonding period, or 0." };
  if (lockPeriod === undefined) return { problem: "Enter a lock in epochs, or 0." };
  if (epochLength === undefined) return { problem: "Enter an epoch length." };
  const lockProblem = findLockProblem(lockPeriod, epochLength);
  if (lockProblem) return { problem: lockProblem };

  const waits = { minStakingTime, unbondingPeriod, lockPeriod, epochLength };
  const reward = { rewardCurrency: currency.address, rewardPerSecond: rate };
  return {
    terms: { name: draft.name.trim(), collections, ...reward, ...waits, modules: draft.modules },
  };
}
