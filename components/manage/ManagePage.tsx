"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { KnownPeople } from "@/components/door/KnownPeople";
import { JobGuard } from "@/components/jobs/JobGuard";
import { HelperTabs } from "@/components/manage/HelperTabs";
import { NotHolder } from "@/components/manage/NotHolder";
import { SellerTabs } from "@/components/manage/SellerTabs";
import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { CopyButton } from "@/components/ui/CopyButton";
import { PageHeader } from "@/components/ui/PageHeader";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useWallet } from "@/hooks/chain/useWallet";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { useRights } from "@/hooks/team/useRights";
import { sameAddress } from "@/lib/chain/address";

export function ManagePage({ accessId }: { accessId: bigint }): ReactNode {
  return <JobGuard accessId={accessId}>{(access) => <Loaded access={access} />}</JobGuard>;
}

function Loaded({ access }: TabProps): ReactNode {
  const isHolder = sameAddress(useWallet().account, access.holder);
  const rights = useRights(access) ?? [];
  const { isUnlisted } = useMetadata(access.uri) ?? {};
  const { accessibility } = access.settings;
  const link = `${location.origin}/access/${access.id}`;
  return (
    <>
      <PageHeader
        title={useAccessName(access)}
        description={
          isHolder && (
            <span className="flex items-center gap-1 text-sm">
              <span className="truncate">{link}</span>
              <CopyButton label="Copy the link to share" text={link} />
            </span>
          )
        }
        back={isHolder ? { href: "/me", label: "Your accesses" } : undefined}
        badges={
          <>
            {accessibility === "protected" && <Badge>By approval</Badge>}
            {isUnlisted && <Badge>Unlisted</Badge>}
            {accessibility === "private" && <Badge tone="warn">Sales are closed</Badge>}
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
      <KnownPeople access={access}>
        {isHolder && <SellerTabs access={access} />}
        {!isHolder &&
          (rights.length > 0 ? (
            <HelperTabs access={access} rights={rights} />
          ) : (
            <NotHolder access={access} />
          ))}
      </KnownPeople>
    </>
  );
}
