"use client";

import type { ReactNode } from "react";

import { ArrivalNote } from "@/components/content/ArrivalNote";
import { ContentView } from "@/components/content/ContentView";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead } from "@/hooks/session/useGate";
import type { Connection } from "@/lib/access/connection";
import { roleName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import type { Content } from "@/lib/content/schemas";

/** Past this many characters, a text is hard to read in a side column. */
const LONG_TEXT = 1_000;

interface ContentCardProps {
  access: Access;
  /** The member's open ones. */
  connections: readonly Connection[];
}

/** What the holder has shared with a member's roles. */
export function ContentCard(props: ContentCardProps): ReactNode {
  return (
    <Card title={`For ${useJobWords().buyer}s`}>
      <SignedIn compact purpose={`read what the ${useJobWords().seller} shares with you`}>
        <ArrivalNote accessId={props.access.id} standing={props.connections.length} />
        <Shared {...props} />
      </SignedIn>
    </Card>
  );
}

function Shared({ access, connections }: ContentCardProps): ReactNode {
  const started = connections.filter(({ asOf, state, earlier }) => earlier || asOf >= state.start);
  const hasStarted = started.length > 0;
  const roles = started.map(({ role }) => role);
  const query = useGateRead(`access/${access.id}/content`, roles);
  const refused = (
    <Notice>
      {hasStarted
        ? "This is closed to you for now. Check that you still meet the requirements."
        : "Anything more opens here at the start."}
    </Notice>
  );
  return (
    <GateState query={query} refused={refused}>
      {({ items }) => {
        const shared = items.filter(({ role }) => roles.includes(role));
        if (shared.length <= 1) return <Reading content={shared[0]} />;
        return shared.map((content) => (
          <div key={content.role} className="space-y-2">
            <h3 className="text-sm font-medium text-muted">{roleName(access, content.role)}</h3>
            <Reading content={content} />
          </div>
        ));
      }}
    </GateState>
  );
}

/** A long text waits for a click, so that parsing it can't hold up the member's own actions. */
function Reading({ content }: { content: Content | undefined }): ReactNode {
  if (!content || content.markdown.length <= LONG_TEXT) return <ContentView content={content} />;
  return (
    <div className="space-y-4">
      <ContentView content={{ ...content, markdown: openingOf(content.markdown) }} />
      <div>
        <DialogButton wide label="Read all of it">
          {() => <ContentView content={content} />}
        </DialogButton>
      </div>
    </div>
  );
}

/** The whole paragraphs that fit, or else the whole words. */
function openingOf(markdown: string): string {
  const start = markdown.slice(0, LONG_TEXT / 2);
  const end = [start.lastIndexOf("\n\n"), start.lastIndexOf(" ")].find((index) => index > 0);
  return `${start.slice(0, end)}\n\n…`;
}
