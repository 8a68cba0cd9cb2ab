"use client";

import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";

import { ActivityEntry, ActivityList } from "@/components/access/ActivityList";
import { GateState } from "@/components/session/GateState";
import { SignButton } from "@/components/session/SignButton";
import { MessageFields } from "@/components/threads/MessageFields";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { Time } from "@/components/ui/Time";
import { useGivenName } from "@/hooks/chain/useGivenName";
import { useIndex } from "@/hooks/indexer/useIndex";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { useMessageDraft } from "@/hooks/threads/useMessageDraft";
import type { ActivityRow } from "@/lib/access/rows";
import type { ConnectionRef } from "@/lib/access/types";
import { askGate } from "@/lib/http/api";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { Naming } from "@/lib/terms/types";
import type { Message } from "@/lib/threads/schemas";
import { formatSize, isBlank, threadPath } from "@/lib/threads/thread";

/** Beside messages, this many of a connection's latest events are shown. */
const MAX_EVENTS = 100;

interface ThreadProps {
  target: ConnectionRef;
  name: Naming;
}

/** A connection's history for one of its parties: the chain's events and their messages, as one. */
export function Thread({ target, name, isOpen }: ThreadProps & { isOpen: boolean }): ReactNode {
  const { accessId, account, number } = target;
  const path = threadPath(target);
  const [isSignedIn, signing] = [useIsSignedIn(), useSignIn()];
  const query = useGateQuery(path, isSignedIn && (() => askGate(path)));
  const messages = query.data?.items ?? [];
  return (
    <div className="space-y-5">
      {isSignedIn ? (
        <GateState query={query}>{() => isOpen && <Composer target={target} />}</GateState>
      ) : (
        <SignButton label="Show messages and files" variant="secondary" signing={signing} />
      )}
      {messages.length === 0 ? (
        <ActivityList {...{ accessId, account, number }} />
      ) : (
        <Merged {...{ target, name, messages }} />
      )}
    </div>
  );
}

function Composer({ target }: Pick<ThreadProps, "target">): ReactNode {
  const composing = useMessageDraft(target);
  const { draft, problem, sending } = composing;
  return (
    <div className="space-y-3">
      <MessageFields
        label="Message"
        hint="Only the parties can read it. It can't be edited or taken back."
        composing={composing}
      />
      {sending.error && <Notice tone="bad">{sending.error.message}</Notice>}
      {!isBlank(draft) && (
        <Button
          busy={sending.isPending}
          disabled={Boolean(problem)}
          onClick={() => sending.mutate()}
        >
          Send
        </Button>
      )}
    </div>
  );
}

function Merged({ target, name, messages }: ThreadProps & { messages: Message[] }): ReactNode {
  const { accessId, account, number } = target;
  const events = useIndex<Page<AsJson<ActivityRow>>>(`accesses/${accessId}/activity`, {
    account,
    number,
    pageSize: MAX_EVENTS,
  });
  const entries = [
    ...(events.data?.items ?? []).map((row) => ({
      time: Number(row.time),
      node: <ActivityEntry key={row.id} row={row} showsMember={false} />,
    })),
    ...messages.toReversed().map((message) => ({
      time: message.time,
      node: (
        <MessageEntry
          key={`message ${message.id}`}
          message={message}
          from={name(message.party)}
          path={threadPath(target)}
        />
      ),
    })),
  ];
  return (
    <>
      {events.error && <QueryError error={events.error} onRetry={events.refetch} />}
      <ol aria-label="History" className="divide-y text-sm">
        {entries.toSorted((a, b) => b.time - a.time).map(({ node }) => node)}
      </ol>
    </>
  );
}

function MessageEntry({
  message,
  from,
  path,
}: {
  message: Message;
  from: string;
  path: string;
}): ReactNode {
  const name = useGivenName(message.author);
  return (
    <li className="space-y-2 py-3 first:pt-0 last:pb-0">
      <div>
        <p className="font-medium">Message from {name ? <bdi>{name}</bdi> : from}</p>
        <p className="text-[13px] text-muted">
          <Time value={BigInt(message.time)} />
        </p>
      </div>
      {message.text && (
        <p dir="auto" className="rounded-lg bg-subtle px-3 py-2 whitespace-pre-wrap wrap-anywhere">
          {message.text}
        </p>
      )}
      {message.files.map(({ id, name, size }) => (
        <p key={id} className="flex items-center gap-1.5">
          <Paperclip aria-hidden className="size-4 shrink-0 text-muted" />
          <a className="link min-w-0 truncate" href={`/api/${path}/${id}`} download>
            {name}
          </a>
          <span className="shrink-0 text-muted">{formatSize(size)}</span>
        </p>
      ))}
    </li>
  );
}
