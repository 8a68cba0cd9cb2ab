"use client";

import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Notice } from "@/components/ui/Notice";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { ConnectionRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { timesOf, type Place, type Span } from "@/lib/sales/units";
import { formatSpan } from "@/lib/sales/spans";
import { formatCount } from "@/lib/text/format";

/** Dates of an event in another calendar that are also booked here. */
interface Clash {
  title: string;
  span: Span;
}

interface ClashesProps {
  accessId: bigint;
  place: Place;
  clashes: readonly Clash[];
}

const MAX_SHOWN = 5;

export function Clashes({ clashes, ...calendar }: ClashesProps): ReactNode {
  if (clashes.length === 0) return null;
  const more = clashes.length - MAX_SHOWN;
  return (
    <Notice tone="warn" title="Some of these dates are already booked here">
      <ul aria-label="Clashes" className="space-y-1 wrap-anywhere">
        {clashes.slice(0, MAX_SHOWN).map((clash, index) => (
          <ClashLine key={index} {...calendar} {...clash} />
        ))}
        {more > 0 && <li>And {formatCount(more, "more time")}.</li>}
      </ul>
      <p className="mt-2">
        Blocking cancels no booking. If the same place is let twice, cancel one of the two.
      </p>
    </Notice>
  );
}

/** The dates are the chain's, so the line stands without the guests' names if the indexer is down. */
function ClashLine({
  accessId,
  place,
  title,
  span,
}: Omit<ClashesProps, "clashes"> & Clash): ReactNode {
  const { startTime, endTime } = timesOf(place, span);
  const { data } = useIndex<Page<AsJson<ConnectionRow>>>(`accesses/${accessId}/connections`, {
    filter: "joined",
    from: Number(startTime),
    to: Number(endTime),
    pageSize: MAX_SHOWN,
  });
  const guests = new Set(data?.items.map(({ account }) => account));
  return (
    <li>
      “{title}” clashes from {formatSpan(place, span)}
      {[...guests].map((guest, index) => (
        <span key={guest}>
          {index === 0 ? " with the booking of " : " and "}
          <AddressLabel address={guest} copy={false} />
        </span>
      ))}
      .
    </li>
  );
}
