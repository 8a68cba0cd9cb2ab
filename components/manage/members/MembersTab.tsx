"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { EventCard } from "@/components/events/EventCard";
import { ExportButton } from "@/components/exports/ExportButton";
import { CloseLapsed } from "@/components/manage/members/CloseLapsed";
import { MemberDetail } from "@/components/manage/members/MemberDetail";
import { MemberList } from "@/components/manage/members/MemberList";
import { SignedIn } from "@/components/session/SignedIn";
import { Card } from "@/components/ui/Card";
import { Section } from "@/components/ui/Section";
import { useManageView } from "@/hooks/access/useManageView";
import { useQuestions } from "@/hooks/questions/useQuestions";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { listEvents } from "@/lib/sales/events";
import { formatCount } from "@/lib/text/format";

export function MembersTab({ access }: TabProps): ReactNode {
  const { member, number, show } = useManageView();
  const events = listEvents(access);
  const hasGuests = events.length > 0;
  const hasDetails = Boolean(useQuestions(access.id).data?.length) || hasGuests;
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
        {events.map((event) => (
          <EventCard key={event.roles[0]?.id} access={access} event={event} />
        ))}
        <Section
          title={hasGuests ? "Guests" : "Members"}
          description={`${formatCount(access.connections, hasGuests ? "ticket" : "seat")} taken.`}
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
                purpose={
                  hasGuests ? "see your guests' answers, and who came" : "see your members' answers"
                }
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
