"use client";

import type { ReactNode } from "react";

import { Detail } from "@/components/ui/Details";
import { useAccessName } from "@/hooks/access/useAccessName";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { partName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { formatEventDate } from "@/lib/sales/events";

/** What a ticket is for, as rows of `Details`. */
export function TicketFacts({ access, role: id }: { access: Access; role: number }): ReactNode {
  const role = access.roles.find((one) => one.id === id);
  const date = role?.options?.date;
  const timeZone = usePlaceZone();
  return (
    <>
      <Detail label="For">{useAccessName(access)}</Detail>
      {role && <Detail label="Kind">{partName(role.name)}</Detail>}
      {date && <Detail label="When">{formatEventDate(date, timeZone)}</Detail>}
    </>
  );
}
