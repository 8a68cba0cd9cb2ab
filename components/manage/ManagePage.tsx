"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { JobGuard } from "@/components/jobs/JobGuard";
import { NotHolder } from "@/components/manage/NotHolder";
import { tabsOf, type ManageTab } from "@/components/manage/tabs";
import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageHeader } from "@/components/ui/PageHeader";
import { Tabs } from "@/components/ui/Tabs";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useManageView } from "@/hooks/access/useManageView";
import { useRequestCount } from "@/hooks/access/useRequestCount";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";

export function ManagePage({ accessId }: { accessId: bigint }): ReactNode {
  return <JobGuard accessId={accessId}>{(access) => <Loaded access={access} />}</JobGuard>;
}

function Loaded({ access }: TabProps): ReactNode {
  const isHolder = sameAddress(useWallet().account, access.holder);
  const { accessibility } = access.settings;
  return (
    <>
      <PageHeader
        title={useAccessName(access)}
        back={isHolder ? { href: "/me", label: "Your accesses" } : undefined}
        badges={
          <>
            {accessibility === "protected" && <Badge>By approval</Badge>}
            {accessibility === "private" && <Badge tone="warn">Closed to new members</Badge>}
          </>
        }
        action={
          isHolder && (
            <ButtonLink href={`/access/${access.id}`} variant="secondary">
              Open its page
            </ButtonLink>
          )
        }
      />
      {isHolder ? <HolderTabs access={access} /> : <NotHolder access={access} />}
    </>
  );
}

function HolderTabs({ access }: TabProps): ReactNode {
  const { tab, show } = useManageView();
  const counts: Record<string, number | undefined> = { requests: useRequestCount(access) };
  const tabs = tabsOf(access);
  const { value, Panel } = tabs.find((one) => one.value === tab) ?? (tabs[0] as ManageTab);
  return (
    <Tabs
      label="Manage"
      wraps
      tabs={tabs.map((one) => ({ ...one, count: counts[one.value] }))}
      value={value}
      onChange={(next) => show({ tab: next })}
    >
      <Panel access={access} />
    </Tabs>
  );
}
