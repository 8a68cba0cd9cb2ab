// An access as the server draws it, in the places that the live page then fills.
import type { ReactNode } from "react";

import { GeneratedArt } from "@/components/ui/GeneratedArt";
import { Loading, Skeleton } from "@/components/ui/Skeleton";
import { partName } from "@/lib/access/names";
import { formatEventDate, listEvents } from "@/lib/sales/events";
import { jobOf } from "@/lib/jobs/jobs";
import { viewOf } from "@/lib/terms/views";
import { formatAmount } from "@/lib/text/format";
import type { AccessListing } from "@/server/checkout/listing";

type Offered = AccessListing["roles"][number];

export function priceOf({ role: { terms, options }, currency }: Offered): string | undefined {
  return (
    currency && viewOf(terms, { options }).price(terms, (amount) => formatAmount(amount, currency))
  );
}

export function StillHeader({ listing }: { listing: AccessListing }): ReactNode {
  const { id, title, description, image, timeZone = "UTC", access } = listing;
  const shape = "aspect-3/1 w-full shrink-0 rounded-xl sm:aspect-3/2 sm:w-48";
  return (
    <div className="flex flex-col gap-5 sm:flex-row sm:items-start sm:gap-8">
      {image ? (
        // eslint-disable-next-line @next/next/no-img-element -- next/image would have the server fetch it.
        <img
          src={image}
          alt=""
          referrerPolicy="no-referrer"
          className={`${shape} bg-subtle object-cover`}
        />
      ) : (
        <GeneratedArt seed={`access-${id}`} className={shape} />
      )}
      <div className="min-w-0 flex-1 space-y-3">
        <h1 dir="auto" className="text-2xl font-semibold tracking-tight sm:text-3xl">
          {title}
        </h1>
        {listEvents(access).map(({ date, isCancelled }, index) => (
          <p key={index} className="font-medium">
            {formatEventDate(date, timeZone)}
            {isCancelled && " (cancelled)"}
          </p>
        ))}
        {description && (
          <p dir="auto" className="max-w-2xl whitespace-pre-line text-muted">
            {description}
          </p>
        )}
        <Skeleton className="h-5 w-64 max-w-full rounded" />
      </div>
    </div>
  );
}

export function StillRoles({ listing: { access, roles } }: { listing: AccessListing }): ReactNode {
  return (
    <div className="space-y-4">
      <h2 className="text-lg font-semibold tracking-tight">{jobOf(access).words.checkout.first}</h2>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <ul className="space-y-2">
          {roles.map((offered) => (
            <li
              key={offered.role.id}
              className="flex flex-wrap justify-between gap-x-4 rounded-lg border bg-surface p-3 text-sm font-medium"
            >
              <bdi>{partName(offered.role.name)}</bdi>
              <span className="wrap-anywhere">{priceOf(offered)}</span>
            </li>
          ))}
        </ul>
        <Loading rows={3} />
      </div>
    </div>
  );
}
