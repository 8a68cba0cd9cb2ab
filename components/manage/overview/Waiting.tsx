"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { Time } from "@/components/ui/Time";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useManageView } from "@/hooks/access/useManageView";
import { useRequestCount } from "@/hooks/access/useRequestCount";
import { useSteppedTime } from "@/hooks/chain/useSteppedTime";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { ConnectionRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { formatCount } from "@/lib/text/format";

/** What waits on the holder: the move with the nearest deadline, and requests. */
export function Waiting({ access }: TabProps): ReactNode {
  const { purchase } = useJobWords();
  const { show } = useManageView();
  const requests = useRequestCount(access) ?? 0;
  const now = useSteppedTime();
  const turns = useIndex<Page<AsJson<ConnectionRow>>>(
    now !== undefined && `accesses/${access.id}/connections`,
    { filter: "holderTurn", now, pageSize: 1 },
    { keepPrevious: true },
  ).data;
  const next = turns?.items[0];

  return (
    <>
      {next?.deadline && (
        <Notice
          tone="warn"
          title={
            turns?.hasNext
              ? `Several ${purchase}s wait for your move`
              : `It is your move in one ${purchase}`
          }
          action={
            <Button
              size="sm"
              onClick={() => show({ tab: "members", member: next.account, number: next.number })}
            >
              {turns?.hasNext ? "Open the most urgent" : "Open it"}
            </Button>
          }
        >
          The next deadline is <Time value={BigInt(next.deadline)} />.
        </Notice>
      )}
      {requests > 0 && (
        <Notice
          title={`You have ${formatCount(requests, "request")} to answer`}
          action={
            <Button variant="secondary" size="sm" onClick={() => show({ tab: "requests" })}>
              Review
            </Button>
          }
        />
      )}
    </>
  );
}
