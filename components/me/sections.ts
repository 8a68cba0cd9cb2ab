import type { ComponentType } from "react";
import type { Address } from "viem";

import { MoneyToWithdraw } from "@/components/access/MoneyToWithdraw";
import { MyBackedTokens } from "@/components/backed/MyBackedTokens";
import { HexNeeds, MyHexStakes } from "@/components/hex/MyHexStakes";
import { AccessNeeds } from "@/components/me/AccessNeeds";
import { MyAccesses } from "@/components/me/MyAccesses";
import { MyDetails } from "@/components/me/MyDetails";
import { ModuleNeeds } from "@/components/modules/ModuleNeeds";
import { MyStakes } from "@/components/staking/me/MyStakes";
import { StakingNeeds } from "@/components/staking/me/StakingNeeds";

export type MySection = ComponentType<{ account: Address }>;

/** What `/me` shows below "Needs you", in order. */
export const sections: MySection[] = [
  MyAccesses,
  MyStakes,
  MyBackedTokens,
  MyHexStakes,
  MoneyToWithdraw,
  MyDetails,
];

/** Components that draw nothing, and report what waits on the account with `useNeedsYou`. */
export const needsYouSources: MySection[] = [AccessNeeds, HexNeeds, StakingNeeds, ModuleNeeds];
