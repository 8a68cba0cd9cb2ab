"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { ExportButton } from "@/components/exports/ExportButton";
import { JobSlot } from "@/components/jobs/pages";
import { CloseLapsed } from "@/components/manage/members/CloseLapsed";
import { MemberDetail } from "@/components/manage/members/MemberDetail";
import { MemberList } from "@/components/manage/members/MemberList";
import { SignedIn } from "@/components/session/SignedIn";
import { Card } from "@/components/ui/Card";
import { Section } from "@/components/ui/Section";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useManageView } from "@/hooks/access/useManageView";
import { useQuestions } from "@/hooks/questions/useQuestions";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { capitalise, formatCount } from "@/lib/text/format";

export function MembersTab({ access }: TabProps): ReactNode {
  const { buyer, place } = useJobWords();
  const { member, number, show } = useManageView();
  // The door counts entries for whatever has a date.
  const hasEntries = access.roles.some(({ options }) => options?.date);
  const hasDetails = Boolean(useQuestions(access.id).data?.length) || hasEntries;
  const isSignedIn = useIsSignedIn();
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
        <JobSlot name="buyers" access={access} />
        <Section
          title={`${capitalise(buyer)}s`}
          description={`${formatCount(access.connections, place)} taken.`}
          action={
            <div className="flex flex-wrap gap-2">
              <CloseLapsed access={access} />
              <ExportButton access={access} of={hasDetails && isSignedIn ? "guests" : "members"} />
            </div>
          }
        >
          {hasDetails && !isSignedIn && (
            <Card>
              <SignedIn
                compact
                purpose={`see your ${buyer}s' answers${hasEntries ? ", and who came" : ""}`}
              >
                {null}
              </SignedIn>
            </Card>
          )}
          <MemberList
            access={access}
            onOpen={(account, number) => show({ tab: "members", member: account, number })}
          />
        </Section>
      </div>
    </div>
  );
}
