"use client";

import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

import { Clashes } from "@/components/stays/Clashes";
import type { CalendarProps } from "@/components/stays/types";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { FileButton } from "@/components/ui/FileButton";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { QueryError } from "@/components/ui/QueryError";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useBooked } from "@/hooks/stays/useCalendar";
import { setBlocked } from "@/lib/sales/calendar";
import { formatLength, formatSpan } from "@/lib/sales/spans";
import { mergeSpans, overlapsOf } from "@/lib/sales/units";
import { MAX_CALENDAR_BYTES } from "@/lib/stays/upload/limits";
import type { CalendarEntry } from "@/lib/stays/upload/parseCalendar";
import { readCalendarFile } from "@/lib/stays/upload/readCalendarFile";
import { formatCount } from "@/lib/text/format";

const PAGE_SIZE = 10;

/** Blocks the dates of an `.ics` file, after showing them. The file never leaves the browser. */
export function UploadCard({ access, place, now }: CalendarProps): ReactNode {
  const reading = useMutation({
    networkMode: "always",
    mutationFn: (file: File) => readCalendarFile(file, { place, now }),
  });
  return (
    <Card
      title="Block dates from a file"
      description={`Upload an .ics file of up to ${MAX_CALENDAR_BYTES / 2 ** 20} MB from Airbnb, Booking.com, Google Calendar or Outlook. Only its dates are sent, once you have seen them.`}
    >
      <FileButton disabled={reading.isPending} onChoose={reading.mutate} />
      {reading.error && <Notice tone="bad">{reading.error.message}</Notice>}
      {reading.data && (
        <Preview
          key={reading.submittedAt}
          {...{ access, place, now }}
          entries={reading.data}
          onDone={reading.reset}
        />
      )}
    </Card>
  );
}

function Preview({
  access,
  place,
  entries,
  onDone,
}: CalendarProps & { entries: CalendarEntry[]; onDone: () => void }): ReactNode {
  const ref = useAccessRef(access.id);
  const [page, setPage] = useState(0);
  const [unticked, setUnticked] = useState(() => entries.filter((entry) => entry.doubt));
  const booked = useBooked(
    access.id,
    place.stay,
    mergeSpans(entries.flatMap((entry) => entry.spans)),
  );
  const sorted = entries.toSorted(
    (a, b) => (a.spans[0]?.first ?? 2 ** 32) - (b.spans[0]?.first ?? 2 ** 32),
  );
  const ticked = sorted.filter((entry) => !unticked.includes(entry));
  const spans = mergeSpans(ticked.flatMap((entry) => entry.spans));
  const clashes = ticked.flatMap(({ title, spans: own }) =>
    overlapsOf(own, booked.data ?? []).map((span) => ({ title, span })),
  );
  const count = spans.reduce((sum, span) => sum + span.count, 0);
  const leftOut = entries.filter((entry) => entry.leftOut).length;
  if (entries.length === 0) return <Notice>This calendar has no events.</Notice>;

  function describe({ spans: [first, ...more], leftOut, doubt }: CalendarEntry): string {
    if (!first) return `Left out. ${leftOut}`;
    return (
      formatSpan(place, first) +
      (more.length > 0 ? `, and ${formatCount(more.length, "more time")}` : "") +
      (doubt ? `. ${doubt}` : "")
    );
  }

  return (
    <>
      <p className="text-sm font-medium">
        {formatCount(entries.length, "event")}
        {leftOut > 0 && `, ${leftOut} left out`}
      </p>
      <ul aria-label="Events in the file" className="divide-y rounded-lg border">
        {sorted.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((entry, index) => (
          <li key={index} className="p-3">
            <Checkbox
              label={entry.title}
              hint={describe(entry)}
              disabled={entry.leftOut !== undefined}
              checked={!entry.leftOut && !unticked.includes(entry)}
              onChange={(isTicked) =>
                setUnticked(
                  isTicked ? unticked.filter((one) => one !== entry) : [...unticked, entry],
                )
              }
            />
          </li>
        ))}
      </ul>
      <Pager page={page} pageSize={PAGE_SIZE} total={entries.length} onChange={setPage} />
      {booked.error && <QueryError error={booked.error} onRetry={booked.refetch} />}
      <Clashes accessId={access.id} place={place} clashes={clashes} />
      <WriteButton
        id={`upload-${access.id}`}
        label={count > 0 ? `Block ${formatLength(place.stay, count)}` : "Block"}
        doneMessage={
          clashes.length > 0
            ? "The dates are blocked, and the bookings on them still stand"
            : "The dates are blocked"
        }
        call={count > 0 && booked.data && setBlocked({ ...ref, spans, blocked: true })}
        disabledReason={
          count === 0 ? "There is nothing to block." : !booked.data && "Checking your bookings."
        }
        onSuccess={onDone}
      />
    </>
  );
}
