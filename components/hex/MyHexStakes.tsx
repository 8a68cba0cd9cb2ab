"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Section } from "@/components/ui/Section";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useHexSettings } from "@/hooks/hex/useHexSettings";
import { useNeedsYou } from "@/hooks/ui/useNeedsYou";
import { getHexStakes, type HexStake } from "@/lib/hex/reads";
import type { Listing } from "@/lib/indexer/page";

import { StakeList } from "./StakeList";

/** How many of an account's stakes are searched for matured ones. Anyone can send it more. */
const SEARCHED = 100;

function useOwnStakes(owner: Address): UseQueryResult<Listing<HexStake>> {
  const address = useDeployment().contracts.HexTransferable;
  return useChainRead(["ownHexStakes", owner], async (client) =>
    address ? getHexStakes(client, { address, owner, limit: SEARCHED }) : { total: 0, items: [] },
  );
}

/** A section of `/me`. Hidden if the account has no stakes. */
export function MyHexStakes({ account }: { account: Address }): ReactNode {
  const address = useDeployment().contracts.HexTransferable;
  const { data: stakes } = useOwnStakes(account);
  const { data: settings } = useHexSettings();
  if (!address || !settings || !stakes?.total) return null;
  return (
    <Section title="Your HEX stakes">
      <StakeList address={address} account={account} hexToken={settings.hexToken} />
    </Section>
  );
}

/** Reports matured stakes to "Needs you", because a late one loses value. */
export function HexNeeds({ account }: { account: Address }): ReactNode {
  const now = useChainTime() ?? 0n;
  const { data, isError } = useOwnStakes(account);
  const needs = data?.items
    .filter(({ maturesAt }) => maturesAt <= now)
    .map(({ id, lateAt }) => ({
      title: `End HEX stake #${id}`,
      detail:
        now < lateAt
          ? "It has matured. After the deadline, HEX takes 1/700 of it each day."
          : "It is late, and HEX takes 1/700 of it each day.",
      href: "/hex",
      action: "Open HEX",
      deadline: lateAt,
    }));
  useNeedsYou(isError ? "unavailable" : (needs ?? "loading"));
  return null;
}
