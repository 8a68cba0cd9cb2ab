"use client";

import { useQueryClient } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useState } from "react";

import { GateState } from "@/components/session/GateState";
import { Clashes } from "@/components/stays/Clashes";
import type { CalendarProps } from "@/components/stays/types";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { Time } from "@/components/ui/Time";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useBooked } from "@/hooks/stays/useCalendar";
import { askGate } from "@/lib/http/api";
import { formatLength } from "@/lib/sales/spans";
import { MAX_CALENDARS } from "@/lib/stays/elsewhere";
import type { FollowedCalendar } from "@/lib/stays/schemas";

/** The host's calendars on other sites, and the feed to give to each. */
export function FollowedCalendars(props: CalendarProps): ReactNode {
  const isSignedIn = useIsSignedIn();
  return (
    <Card
      title="Keep other calendars in step"
      description="Paste the export address from Airbnb, Booking.com or Google Calendar. It is read every 15 minutes, and its dates can't be booked here."
    >
      {isSignedIn ? (
        <Followed {...props} />
      ) : (
        <p className="text-sm text-muted">Sign in, above, to follow a calendar.</p>
      )}
    </Card>
  );
}

function Followed(props: CalendarProps): ReactNode {
  const queryClient = useQueryClient();
  const path = `access/${props.access.id}/calendars` as const;
  const [url, setUrl] = useState("");
  const change = useGateWrite(async (write: () => Promise<unknown>) => {
    await write();
    await queryClient.invalidateQueries({ queryKey: ["elsewhere"] });
  }, path);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (url.trim())
      change.mutate(() => askGate(path, "POST", { url }), { onSuccess: () => setUrl("") });
  }

  return (
    <GateState query={useGateRead(path)}>
      {({ items }) => (
        <>
          <ul aria-label="Followed calendars" className="space-y-4 empty:hidden">
            {items.map((calendar) => (
              <Feed
                key={calendar.id}
                {...props}
                calendar={calendar}
                onRemove={() => change.mutate(() => askGate(`${path}/${calendar.id}`, "DELETE"))}
              />
            ))}
          </ul>
          <form className="space-y-4" onSubmit={submit}>
            {items.length < MAX_CALENDARS && (
              <TextField
                label="Address of another calendar"
                inputMode="url"
                placeholder="https://"
                hint="It stays secret."
                spellCheck={false}
                value={url}
                onChange={setUrl}
              />
            )}
            {change.error && <Notice tone="bad">{change.error.message}</Notice>}
            <div className="flex flex-wrap gap-2.5">
              {items.length < MAX_CALENDARS && (
                <Button
                  type="submit"
                  variant="secondary"
                  busy={change.isPending}
                  disabled={!url.trim()}
                >
                  Follow it
                </Button>
              )}
              {items.length > 0 && (
                <Button
                  variant="ghost"
                  disabled={change.isPending}
                  onClick={() => change.mutate(() => askGate(`${path}/read`, "POST"))}
                >
                  Read them now
                </Button>
              )}
            </div>
          </form>
        </>
      )}
    </GateState>
  );
}

function Feed({
  access,
  place,
  calendar,
  onRemove,
}: CalendarProps & { calendar: FollowedCalendar; onRemove: () => void }): ReactNode {
  const { id, host, spans, readAt, problem } = calendar;
  const booked = useBooked(access.id, place.stay, spans).data ?? [];
  const count = spans.reduce((sum, span) => sum + span.count, 0);
  return (
    <li className="space-y-3 rounded-lg border p-3.5 text-sm">
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <p className="font-medium wrap-anywhere">{host}</p>
          <p className="text-muted">
            {count > 0 ? formatLength(place.stay, count) : "Nothing"} taken, as read on{" "}
            <Time value={readAt} />
          </p>
        </div>
        <Button variant="ghost" size="sm" aria-label={`Stop following ${host}`} onClick={onRemove}>
          {" "}
          Stop following
        </Button>
      </div>
      {problem && (
        <Notice tone="warn" title="It can't be read just now">
          {problem} The dates that it had stay blocked.
        </Notice>
      )}
      <Clashes
        accessId={access.id}
        place={place}
        clashes={booked.map((span) => ({ title: host, span }))}
      />
      <p className="text-muted">
        Give that site this address, so that it blocks what is booked here and on your other
        calendars:
      </p>
      <CopyField
        label={`Feed for ${host}`}
        text={`${location.origin}/api/access/${access.id}/calendar.ics?for=${id}`}
      />
    </li>
  );
}
