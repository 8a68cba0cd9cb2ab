"use client";

import type { ReactNode } from "react";

import { CloseLapsed } from "@/components/access/manage/members/CloseLapsed";
import { MemberDetail } from "@/components/access/manage/members/MemberDetail";
import { MemberList } from "@/components/access/manage/members/MemberList";
import type { TabProps } from "@/components/access/manage/types";
import { ExportButton } from "@/components/gate/ExportButton";
import { Section } from "@/components/ui/Section";
import { useManageView } from "@/hooks/access/useManageView";
import { formatCount } from "@/lib/text/format";

export function MembersTab({ access }: TabProps): ReactNode {
  const { member, number, show } = useManageView();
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
      <div hidden={member !== undefined}>
        <Section
          title="Members"
          description={`${formatCount(access.connections, "seat")} taken.`}
          action={
            <div className="flex flex-wrap gap-2">
              <CloseLapsed access={access} />
              <ExportButton access={access} of="members" />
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
