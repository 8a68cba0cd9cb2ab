"use client";

import dynamic from "next/dynamic";
import { useSearchParams } from "next/navigation";
import { Suspense, type ReactNode } from "react";
import type { Address } from "viem";

import { FundsCard } from "@/components/staking/pool/FundsCard";
import { PoolNotices } from "@/components/staking/pool/PoolNotices";
import { TermsCard } from "@/components/staking/pool/TermsCard";
import { PoolStatusBadge } from "@/components/staking/PoolStatusBadge";
import { DailyReward } from "@/components/staking/RewardAmounts";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageHeader } from "@/components/ui/PageHeader";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { Tabs } from "@/components/ui/Tabs";
import { ConnectPrompt } from "@/components/wallet/ConnectPrompt";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useDeployment } from "@/hooks/config/useDeployment";
import { usePool } from "@/hooks/staking/usePool";
import { isStakingPool, POOL_HOST_ID, type Pool } from "@/lib/staking/pools";
import { getPoolRole, poolName } from "@/lib/staking/wording";

const StakeTab = dynamic(
  async () => (await import("@/components/staking/stake/StakeTab")).StakeTab,
  { loading: () => <Loading /> },
);
const ActivityTab = dynamic(
  async () => (await import("@/components/staking/pool/ActivityTab")).ActivityTab,
  { loading: () => <Loading /> },
);
const ManageTab = dynamic(
  async () => (await import("@/components/staking/manage/ManageTab")).ManageTab,
  { loading: () => <Loading /> },
);

const ModulesPanel = dynamic(
  async () => (await import("@/components/modules/ModulesPanel")).ModulesPanel,
);

const TABS = [
  { value: "stake", label: "Stake" },
  { value: "activity", label: "Activity" },
  { value: "manage", label: "Manage" },
] as const;

export function PoolPage({ address }: { address: Address }): ReactNode {
  const factory = useDeployment().contracts.StakingPoolFactory;
  // Any contract can answer as a pool does, and this page asks for approval to move NFTs.
  const isPool = useChainRead(["isPool", address], (client) =>
    isStakingPool(client, { address: factory, pool: address }),
  );
  const pool = usePool(isPool.data ? address : undefined);

  return (
    <QueryState query={isPool}>
      {(isKnown) =>
        isKnown ? (
          <QueryState query={pool}>{(loaded) => <LoadedPool pool={loaded} />}</QueryState>
        ) : (
          <PageMessage
            title="This is not a Latchkey pool"
            action={<ButtonLink href="/pools">See all pools</ButtonLink>}
          >
            No pool on this network has this address. Check the link, and don&apos;t send NFTs to
            it.
          </PageMessage>
        )
      }
    </QueryState>
  );
}

function LoadedPool({ pool }: { pool: Pool }): ReactNode {
  const { account } = useWallet();
  const role = getPoolRole(pool, account);
  const chosen = useSearchParams().get("tab");
  const tabs = TABS.filter(({ value }) => role || value !== "manage");
  const tab = tabs.find(({ value }) => value === chosen)?.value ?? "stake";
  const choose = (next: string): void => history.pushState(null, "", `?tab=${next}`);

  return (
    <>
      <PageHeader
        back={{ href: "/pools", label: "Pools" }}
        title={poolName(pool)}
        badges={<PoolStatusBadge pool={pool} />}
        description={
          <>
            Each staked NFT {pool.isClosed ? "earned" : "earns"} <DailyReward pool={pool} /> a day,
            by the second.
          </>
        }
      />
      <PoolNotices pool={pool} />
      <div className="grid items-start gap-8 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <Tabs label="This pool" tabs={tabs} value={tab} onChange={choose}>
          {tab === "stake" &&
            (account ? (
              <StakeTab key={account} pool={pool} account={account} />
            ) : (
              <ConnectPrompt>
                Pick NFTs from your wallet, and see what yours have earned.
              </ConnectPrompt>
            ))}
          {tab === "activity" && <ActivityTab pool={pool} />}
          {tab === "manage" && <ManageTab pool={pool} isOwner={role === "owner"} />}
        </Tabs>
        <div className="min-w-0 space-y-6">
          <FundsCard pool={pool} isOwner={role === "owner"} />
          <TermsCard pool={pool} />
          {!(tab === "manage" && role === "owner") && (
            <Suspense>
              <ModulesPanel
                address={pool.address}
                hostId={POOL_HOST_ID}
                hostKind="pool"
                canEdit={false}
              />
            </Suspense>
          )}
        </div>
      </div>
    </>
  );
}
