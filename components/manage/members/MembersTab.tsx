"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { ExportButton } from "@/components/exports/ExportButton";
import { JobSlot } from "@/components/jobs/pages";
import { CloseLapsed } from "@/components/manage/members/CloseLapsed";
import { MemberDetail } from "@/components/manage/members/MemberDetail";
import { MemberList } from "@/components/manage/members/MemberList";
import { NamesPrompt } from "@/components/people/NamesPrompt";
import { Button } from "@/components/ui/Button";
import { Section } from "@/components/ui/Section";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useManageView } from "@/hooks/access/useManageView";
import { useWallet } from "@/hooks/chain/useWallet";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useRights } from "@/hooks/team/useRights";
import { describeCrowd } from "@/lib/access/job";
import { sameAddress } from "@/lib/chain/address";
import { jobOf } from "@/lib/jobs/jobs";
import { capitalise } from "@/lib/text/format";

export function MembersTab({ access }: TabProps): ReactNode {
  const { buyer } = useJobWords();
  const { member, number, show } = useManageView();
  const isSignedIn = useIsSignedIn();
  const isHolder = sameAddress(useWallet().account, access.holder);
  const writes = useRights(access)?.includes("content");
  return (
    <div>
      {member && (
        <MemberDetail
          access={access}
          account={member}
          number={number}
          onBack={() => show({ tab: "members" })}
        />
      )}
      {/* It stays mounted, so that going back finds the same search and page. */}
      <div hidden={member !== undefined} className="space-y-8">
        <NamesPrompt />
        {isHolder && <JobSlot name="buyers" access={access} />}
        <Section
          title={`${capitalise(buyer)}s`}
          description={
            access.connections > 0 && `${describeCrowd(jobOf(access), access.connections)}.`
          }
          action={
            <div className="flex flex-wrap gap-2">
              {writes && (
                <Button variant="secondary" size="sm" onClick={() => show({ tab: "posts" })}>
                  Write to them
                </Button>
              )}
              {isHolder && <CloseLapsed access={access} />}
              <ExportButton access={access} of={isSignedIn ? "guests" : "members"} />
            </div>
          }
        >
          <MemberList
            access={access}
            onOpen={(account, number) => show({ tab: "members", member: account, number })}
          />
        </Section>
      </div>
    </div>
  );
}
