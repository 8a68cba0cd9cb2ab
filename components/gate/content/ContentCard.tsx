"use client";

import type { ReactNode } from "react";

import { ContentView } from "@/components/gate/content/ContentView";
import { GateState } from "@/components/gate/GateState";
import { SignedIn } from "@/components/gate/SignedIn";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { useGateRead } from "@/hooks/gate/useGate";
import type { Connection } from "@/lib/access/connection";
import type { ContentList } from "@/lib/gate/content";

interface ContentCardProps {
  accessId: bigint;
  connection: Connection;
}

/** What the holder has shared with a member's role. */
export function ContentCard(props: ContentCardProps): ReactNode {
  return (
    <Card title="For members">
      <SignedIn compact purpose="read what the holder shares with your role">
        <Shared {...props} />
      </SignedIn>
    </Card>
  );
}

function Shared({ accessId, connection: { role, asOf, state } }: ContentCardProps): ReactNode {
  const hasStarted = asOf >= state.start;
  const query = useGateRead<ContentList>(`access/${accessId}/content`, role, hasStarted);
  const refused = (
    <Notice>
      {hasStarted
        ? "This is closed while you are not connected. Check that you still meet your role's requirements."
        : "This opens when your booking starts."}
    </Notice>
  );
  return (
    <GateState query={query} refused={refused}>
      {({ items }) => <ContentView content={items.find((item) => item.role === role)} />}
    </GateState>
  );
}
