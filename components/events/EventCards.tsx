"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { MomentField } from "@/components/events/EventFields";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { partName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { readEventDate } from "@/lib/events/form";
import { countSold } from "@/lib/events/sold";
import { FieldReader } from "@/lib/forms/fieldReader";
import {
  type AccessEvent,
  cancelEvent,
  formatEventDate,
  hasEnded,
  listEvents,
  moveWholeEvent,
} from "@/lib/sales/events";
import { isolate } from "@/lib/text/direction";
import { getOwnZone } from "@/lib/text/localTime";
import { toZonedText } from "@/lib/text/zone";

interface EventProps {
  access: Access;
  event: AccessEvent;
}

/** The events on their organiser's page, with moving and cancelling. */
export function EventCards({ access }: TabProps): ReactNode {
  return (
    <>
      {listEvents(access).map((event) => (
        <EventCard key={event.roles[0]?.id} access={access} event={event} />
      ))}
    </>
  );
}

function EventCard({ access, event }: EventProps): ReactNode {
  const { date, roles, isCancelled } = event;
  const ref = useAccessRef(access.id);
  const now = useChainTime();
  const isOver = now !== undefined && hasEnded(event, now);
  const kept = useChainRead(
    ["sold", access.id],
    isOver && ((client) => countSold(client, ref)),
  ).data;
  const sold = roles.map(
    ({ id, name, connections, maxConnections }) =>
      `${isolate(partName(name))}: ${kept?.[id] ?? connections}${maxConnections > 0 ? ` of ${maxConnections}` : ""} sold`,
  );
  const isAhead = !isCancelled && now !== undefined && now < date.endsAt;

  return (
    <Card
      title={formatEventDate(date, usePlaceZone())}
      description={
        isCancelled
          ? "Each ticket's owner can take back all that was paid for it."
          : sold.join(" · ")
      }
      action={
        isAhead ? (
          <div className="flex flex-wrap gap-2">
            <DialogButton
              label="Move the event"
              size="sm"
              description="Tickets stay good for the new date. Until it starts, each buyer can cancel and get all of the price back."
            >
              {(close) => <MoveForm access={access} event={event} onDone={close} />}
            </DialogButton>
            <DialogButton
              label="Cancel the event"
              variant="ghost"
              size="sm"
              description="Every ticket becomes void, and all that was paid for it goes back to its owner. This can't be undone."
            >
              {(close) => (
                <WriteButton
                  id={`cancel-event-${access.id}`}
                  label="Cancel and refund everyone"
                  doneMessage="The event is cancelled"
                  variant="danger"
                  fullWidth
                  call={cancelEvent({ ...ref, roles: roles.map(({ id }) => id) })}
                  onSuccess={close}
                />
              )}
            </DialogButton>
          </div>
        ) : (
          isCancelled && <Badge tone="warn">Cancelled</Badge>
        )
      }
    />
  );
}

function MoveForm({ access, event, onDone }: EventProps & { onDone: () => void }): ReactNode {
  const ref = useAccessRef(access.id);
  const timeZone = usePlaceZone() ?? getOwnZone();
  const { date: before, roles } = event;
  const [starts, setStarts] = useState(toZonedText(before.startsAt, timeZone));
  const [ends, setEnds] = useState(toZonedText(before.endsAt, timeZone));

  const reader = new FieldReader();
  const read = readEventDate({ starts, ends, salesClose: "" }, reader, {
    timeZone,
    now: useChainTime(),
    before,
  });
  const { value: date, problems } = reader.result(read);
  const errorOf = (name: string): string | undefined =>
    problems.find(({ field }) => field === name)?.message;
  const isSame = read.startsAt === before.startsAt && read.endsAt === before.endsAt;

  return (
    <form className="space-y-5">
      <MomentField label="Starts" value={starts} error={errorOf("starts")} onChange={setStarts} />
      <MomentField label="Ends" value={ends} error={errorOf("ends")} onChange={setEnds} />
      <WriteButton
        type="submit"
        id={`move-event-${access.id}`}
        label="Move to this date"
        doneMessage="The event is moved"
        fullWidth
        call={date && moveWholeEvent({ ...ref, roles, ...date })}
        disabledReason={(!date || isSame) && "Enter the new date."}
        onSuccess={onDone}
      />
    </form>
  );
}
