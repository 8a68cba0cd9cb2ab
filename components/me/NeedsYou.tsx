"use client";

import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";

import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { Time } from "@/components/ui/Time";
import { useGuestDetails } from "@/hooks/door/useGuestDetails";
import { type Need, useNeedsReports } from "@/hooks/ui/useNeedsYou";
import { isolate } from "@/lib/text/direction";

function byDeadline({ deadline: a }: Need, { deadline: b }: Need): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return Number(a - b);
}

/** All that waits on the account, across subjects, with the nearest deadline first. */
export function NeedsYou({ sourceCount }: { sourceCount: number }): ReactNode {
  const reports = useNeedsReports();
  const needs = reports
    .flatMap((report) => (typeof report === "string" ? [] : report))
    .sort(byDeadline);
  const isLoading = reports.length < sourceCount || reports.includes("loading");
  const isIncomplete = reports.includes("unavailable");

  return (
    <Section title="Needs you">
      {isIncomplete && (
        <Notice tone="warn" title="Something may be missing here">
          Some lists are unavailable, and deadlines keep running. Open an access by its link to act
          on it.
        </Notice>
      )}
      {needs.length > 0 && (
        <Card flush>
          <ul className="divide-y">
            {needs.map((need, index) => (
              <NeedRow key={`${need.href} ${index}`} need={need} />
            ))}
          </ul>
        </Card>
      )}
      {needs.length === 0 && isLoading && <Loading rows={1} />}
      {needs.length === 0 && !isLoading && !isIncomplete && (
        <Card>
          <p className="flex items-center gap-3 text-sm text-muted">
            <CircleCheck aria-hidden className="size-5 shrink-0 text-good" />
            Nothing is waiting on you.
          </p>
        </Card>
      )}
    </Section>
  );
}

function NeedRow({ need }: { need: Need }): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 px-4 py-4 sm:px-6">
      <div className="min-w-0 flex-1 basis-60">
        <p className="text-sm font-medium">
          {need.title}
          {need.buyer && <BuyerName {...need.buyer} />}
        </p>
        {need.detail && <p className="mt-0.5 text-sm text-muted">{need.detail}</p>}
      </div>
      {need.deadline !== undefined && (
        <Badge tone="warn">
          <span>
            Due <Time value={need.deadline} format="relative" />
          </span>
        </Badge>
      )}
      <ButtonLink href={need.href} variant="secondary" size="sm">
        {need.action}
      </ButtonLink>
    </li>
  );
}

function BuyerName({ accessId, account }: NonNullable<Need["buyer"]>): ReactNode {
  const name = useGuestDetails(accessId, [account]).data?.people[0]?.name;
  return name ? <> · {isolate(name)}</> : null;
}
