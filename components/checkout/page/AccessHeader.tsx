"use client";

import { MapPin } from "lucide-react";
import type { ReactNode } from "react";

import { SellerLabel } from "@/components/people/SellerLabel";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Badge } from "@/components/ui/Badge";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { CopyButton } from "@/components/ui/CopyButton";
import { ExternalLink } from "@/components/ui/ExternalLink";
import { Picture } from "@/components/ui/Picture";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { useMetadata } from "@/hooks/metadata/useMetadata";
import { describeCrowd } from "@/lib/access/job";
import { accessTitle } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { jobOf } from "@/lib/jobs/jobs";
import { findStayRoles } from "@/lib/sales/calendar";
import { formatEventDate, hasEnded, listEvents } from "@/lib/sales/events";
import { formatCount } from "@/lib/text/format";

export function AccessHeader({ access }: { access: Access }): ReactNode {
  const { id, uri, holder, settings, connections, wrapped } = access;
  const {
    name,
    description,
    image,
    externalUrl,
    timeZone,
    place: whereabouts,
  } = useMetadata(uri) ?? {};
  const { account } = useWallet();
  const { place } = useJobWords();
  const now = useChainTime() ?? 0n;
  const events = listEvents(access);
  const isOver =
    events.length > 0 && events.every((event) => event.isCancelled || hasEnded(event, now));
  const { accessibility, maxConnections } = settings;

  return (
    <div className="flex flex-col gap-5 sm:flex-row sm:items-start sm:gap-8">
      <Picture
        src={image}
        seed={`access-${id}`}
        className="aspect-3/1 w-full shrink-0 rounded-xl sm:aspect-3/2 sm:w-48"
      />
      <div className="min-w-0 flex-1 space-y-3">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
          <h1 className="min-w-0 text-2xl font-semibold tracking-tight sm:text-3xl">
            {accessTitle(id, name)}
          </h1>
          {accessibility === "protected" && <Badge>By approval</Badge>}
          {accessibility === "private" && <Badge tone="warn">Closed to new members</Badge>}
        </div>
        {events.map((event, index) => (
          <p key={index} className="flex flex-wrap items-center gap-x-2 font-medium">
            {formatEventDate(event.date, timeZone)}
            {event.isCancelled && <Badge tone="bad">Cancelled</Badge>}
            {hasEnded(event, now) && <Badge>Ended</Badge>}
          </p>
        ))}
        {whereabouts && (
          <p className="flex items-start gap-1.5 font-medium">
            <MapPin aria-hidden className="mt-1 size-4 shrink-0 text-muted" />
            <bdi>{whereabouts}</bdi>
          </p>
        )}
        {description && <p className="max-w-2xl whitespace-pre-line text-muted">{description}</p>}
        <ul className="flex flex-wrap items-center gap-x-5 gap-y-1.5 text-sm text-muted">
          <li>
            Offered by <SellerLabel access={access} />
          </li>
          {findStayRoles(access).length === 0 && !isOver && connections + maxConnections > 0 && (
            <li>
              {maxConnections > 0
                ? `${connections} of ${formatCount(maxConnections, place)} taken`
                : describeCrowd(jobOf(access), connections)}
            </li>
          )}
          <li className="flex items-center gap-1">
            Access #{String(id)}
            <CopyButton
              label="Copy link"
              text={`${location.origin}/access/${id}`}
              className="-my-1.5 size-6!"
            />
          </li>
          {wrapped && (
            <li className="min-w-0">
              Wraps NFT #{String(wrapped.tokenId)} of <AddressLabel address={wrapped.collection} />
            </li>
          )}
          {externalUrl && (
            <li className="min-w-0">
              <ExternalLink href={externalUrl} />
            </li>
          )}
        </ul>
      </div>
      {sameAddress(account, holder) && (
        <ButtonLink href={`/access/${id}/manage`} variant="secondary" className="shrink-0">
          Manage
        </ButtonLink>
      )}
    </div>
  );
}
