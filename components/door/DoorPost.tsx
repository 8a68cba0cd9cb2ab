"use client";

import type { ReactNode } from "react";

import { FindByName } from "@/components/door/FindByName";
import { ListStatus } from "@/components/door/ListStatus";
import { Scanner } from "@/components/door/Scanner";
import { Verdict } from "@/components/door/Verdict";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import type { DoorState } from "@/hooks/door/useDoorList";
import { useScan } from "@/hooks/door/useScan";
import { useGateWrite } from "@/hooks/session/useGate";
import type { KeptList } from "@/lib/door/offline";
import { formatSeat } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { askGate, hasStatus } from "@/lib/http/api";

interface DoorPostProps {
  accessId: bigint;
  door: DoorState & { list: KeptList };
}

/** Where staff stand: one guest at a time, so that a yes left on screen can't be taken for the next one's. */
export function DoorPost({ accessId, door }: DoorPostProps): ReactNode {
  const check = useScan(accessId, door);
  return (
    <div className="space-y-6">
      {!check.isIdle && (
        <div className="space-y-4">
          <Verdict
            roles={door.list.roles}
            text={typeof check.variables === "string" ? check.variables : ""}
            verdict={check.data}
            error={check.error}
          />
          {hasStatus(check.error, 0, 503) && (
            <Notice>
              This pass is not on this door&apos;s list. It may be newer, void, or signed by a
              wallet. Look for their name.
            </Notice>
          )}
          {check.isError && (
            <Button size="lg" fullWidth onClick={() => check.mutate(check.variables)}>
              Try this pass again
            </Button>
          )}
          {!check.isPending && (
            <Button
              autoFocus
              size="lg"
              fullWidth
              variant={check.isError ? "secondary" : "primary"}
              onClick={check.reset}
            >
              Next guest
            </Button>
          )}
          {check.data?.ticket && (
            <UndoEntry accessId={accessId} door={door} ticket={check.data.ticket} />
          )}
        </div>
      )}
      <Scanner isPaused={!check.isIdle} onPass={check.mutate} />
      {check.isIdle && <FindByName door={door} onChoose={check.mutate} />}
      <ListStatus door={door} />
    </div>
  );
}

/** For a scan by mistake, or a guest who steps out. */
function UndoEntry({
  accessId,
  door: { entries, refresh },
  ticket,
}: DoorPostProps & { ticket: Seat }): ReactNode {
  const undo = useGateWrite<void, void>(async () => {
    const own = entries.find(ticket);
    if (!own || own.sentAt)
      await askGate(`access/${accessId}/entries/${formatSeat(ticket)}`, "DELETE");
    entries.remove(ticket);
    void refresh.refetch();
  });
  if (undo.isSuccess)
    return <Notice tone="good">The entry is undone. This ticket can be let in again.</Notice>;
  return (
    <>
      <Button variant="ghost" fullWidth busy={undo.isPending} onClick={() => undo.mutate()}>
        Undo this ticket&apos;s entry
      </Button>
      {undo.error && <Notice tone="bad">{undo.error.message}</Notice>}
    </>
  );
}
