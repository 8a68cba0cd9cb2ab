"use client";

import { clsx } from "clsx";
import { type ReactNode, useState } from "react";

import { LetInBy } from "@/components/door/LetInBy";
import { GateState } from "@/components/session/GateState";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { Time } from "@/components/ui/Time";
import { useGateRead } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import type { CheckIn } from "@/lib/door/schemas";

const PAGE_SIZE = 10;

/** Who came in and who let them in, latest first. */
export function CheckInList({ access, only }: { access: Access; only?: "repeats" }): ReactNode {
  // The last id of each page before this one, so that new arrivals shift nothing.
  const [passed, setPassed] = useState<number[]>([]);
  const before = passed.length > 0 ? `&before=${passed.at(-1)}` : "";
  const path =
    `access/${access.id}/check-ins?pageSize=${PAGE_SIZE}${before}${only ? `&only=${only}` : ""}` as const;
  return (
    <GateState query={useGateRead(path)}>
      {({ items, hasNext }) => {
        const last = items.at(-1);
        if (!last && only) return null;
        if (!last) return <p className="text-sm text-muted">Nobody yet.</p>;
        return (
          <div className={clsx("space-y-4", only && "mb-5 border-b pb-5")}>
            {only && (
              <Notice tone="warn" title="Let in twice">
                A door with no network let these tickets in, and another door did too.
              </Notice>
            )}
            <ul aria-label={only ? "Let in twice" : "Check-ins"} className="divide-y text-sm">
              {items.map((checkIn) => (
                <CheckInRow key={checkIn.id} access={access} checkIn={checkIn} />
              ))}
            </ul>
            <Pager
              page={passed.length}
              pageSize={PAGE_SIZE}
              hasNext={hasNext}
              onChange={(page) => setPassed([...passed, last.id].slice(0, page))}
            />
          </div>
        );
      }}
    </GateState>
  );
}

function CheckInRow({ access, checkIn }: { access: Access; checkIn: CheckIn }): ReactNode {
  const { account, at, visit, role, repeats } = checkIn;
  const roleName = access.roles.find(({ id }) => id === role)?.name;
  return (
    <li className="flex flex-wrap justify-between gap-x-4 gap-y-1 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <AddressLabel address={account} className="font-medium" />
        <p className="text-[13px] text-muted">
          {roleName && (
            <>
              <bdi>{partName(roleName)}</bdi> ·{" "}
            </>
          )}
          {repeats
            ? `Ticket ${repeats}, for the second time`
            : visit === 1
              ? "First visit"
              : `Visit ${visit}`}
        </p>
      </div>
      <div className="min-w-0 sm:text-right">
        <Time value={at} />
        <p className="text-[13px] wrap-anywhere text-muted">
          <LetInBy {...checkIn} />
        </p>
      </div>
    </li>
  );
}
