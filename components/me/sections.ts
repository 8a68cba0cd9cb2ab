import dynamic from "next/dynamic";
import type { ComponentType } from "react";
import type { Address } from "viem";

export type MySection = ComponentType<{ account: Address }>;

/**
 * What `/me` shows below "Needs you", in order: accesses, connections, stakes, money to withdraw.
 * Load each with `dynamic(() => import(…))`, so that the page's first load stays small.
 */
export const sections: MySection[] = [
  dynamic(() => import("@/components/access/me/MyAccesses").then((file) => file.MyAccesses)),
  dynamic(() => import("@/components/staking/me/MyStakes").then((file) => file.MyStakes)),
  dynamic(() => import("@/components/backed/MyBackedTokens").then((file) => file.MyBackedTokens)),
  dynamic(() => import("@/components/hex/MyHexStakes").then((file) => file.MyHexStakes)),
  dynamic(() =>
    import("@/components/access/me/MoneyToWithdraw").then((file) => file.MoneyToWithdraw),
  ),
];

/** Components that draw nothing, and report what waits on the account with `useNeedsYou`. */
export const needsYouSources: MySection[] = [
  dynamic(() => import("@/components/access/me/AccessNeeds").then((file) => file.AccessNeeds)),
  dynamic(() => import("@/components/hex/MyHexStakes").then((file) => file.HexNeeds)),
  dynamic(() => import("@/components/staking/me/StakingNeeds").then((file) => file.StakingNeeds)),
  dynamic(() => import("@/components/modules/ModuleNeeds").then((file) => file.ModuleNeeds)),
];
