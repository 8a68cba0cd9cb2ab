"use client";

import type { ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import type { Connection } from "@/lib/access/connection";
import { describeMove } from "@/lib/connections/words";

/** For a ticket whose event has a new date that is still ahead. */
export function MovedNotice({ connection }: { connection: Connection }): ReactNode {
  return (
    <Notice tone="warn" title="The date has moved">
      {describeMove(connection.state.start, usePlaceZone())}
    </Notice>
  );
}
