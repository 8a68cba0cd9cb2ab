"use client";

import { useState, type ReactNode } from "react";
import { walletActions } from "viem";

import { TakeBackButton } from "@/components/events/TakeBackButton";
import type { TicketsCardProps } from "@/components/events/types";
import { SignButton } from "@/components/session/SignButton";
import { CopyField } from "@/components/ui/CopyField";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { Select } from "@/components/ui/Select";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useLinkStates, useSentLinks } from "@/hooks/events/useLinks";
import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSigning } from "@/hooks/session/useSigning";
import type { Connection } from "@/lib/access/connection";
import { connectionTitle, roleName } from "@/lib/access/names";
import { isLinkTo, signTicketLink, type LinkState } from "@/lib/events/link";
import { EVENT_WORDS } from "@/lib/events/words";
import { askGate } from "@/lib/http/api";

const STATES: Record<LinkState, string> = {
  open: "Not claimed yet",
  claimed: "Claimed",
  withdrawn: "Taken back",
};

/** Makes a link for each friend, and lists those that this browser has made. */
export function SendTickets({ access, account, tickets }: TicketsCardProps): ReactNode {
  const ref = { ...useAccessRef(access.id), client: useChainClient() };

  const [links, keep] = useSentLinks(access.id, account);
  const states = useLinkStates(links);
  const stateOf = (index: number): LinkState => states.data?.[index] ?? "open";

  // Only a browser that is signed in can tell, as one that has shown the passes is.
  const path = `access/${access.id}/tickets` as const;
  const passes = useGateQuery(path, useIsSignedIn() && (() => askGate(path, "POST"))).data?.items;
  const countUsed = ({ sale, quantity }: Connection): number =>
    passes?.filter(
      ({ serial, seat, usedAt }) =>
        usedAt &&
        serial === sale?.serial &&
        seat >= sale.firstSeat &&
        seat < sale.firstSeat + quantity,
    ).length ?? 0;

  const waiting = links.filter((_, index) => stateOf(index) === "open");
  const unsent = tickets.filter(
    (one) => one.quantity - countUsed(one) > waiting.filter((link) => isLinkTo(link, one)).length,
  );
  const [chosen, choose] = useState<number>();
  const source = unsent.find(({ number }) => number === chosen) ?? unsent[0];
  const signing = useSigning(async (wallet) =>
    keep(await signTicketLink(wallet.extend(walletActions), { ...ref, number: source?.number })),
  );
  const nameOf = ({ role, number }: Connection): string =>
    `${roleName(access, role)} (${connectionTitle(number, EVENT_WORDS)})`;

  return (
    <>
      <ul className="list-disc space-y-1.5 pl-5 text-sm">
        <li>Whoever opens a link first can claim one ticket. Until then you can take it back.</li>
        <li>
          A refund goes with the ticket. If your friend cancels, or the event is cancelled, they get
          the money.
        </li>
        <li>Once it is claimed, the last of your passes is void.</li>
      </ul>
      {states.error && <QueryError error={states.error} onRetry={states.refetch} />}
      {links.length > 0 && (
        <ul aria-label="Links" className="divide-y rounded-lg border text-sm">
          {links.map((link, index) => (
            <li key={link.url} className="space-y-2 p-3">
              <p className="flex justify-between gap-3">
                <span className="font-medium">Link {index + 1}</span>
                <span className="text-muted">{STATES[stateOf(index)]}</span>
              </p>
              {stateOf(index) === "open" && (
                <>
                  <CopyField label={`Link ${index + 1}`} text={link.url} />
                  <TakeBackButton link={link} />
                </>
              )}
            </li>
          ))}
        </ul>
      )}
      {unsent.length > 1 && (
        <Select
          label="Which ticket"
          options={unsent.map((one) => ({ value: one.number, label: nameOf(one) }))}
          value={source?.number}
          onChange={choose}
        />
      )}
      {source ? (
        <SignButton fullWidth label="Make a link" signing={signing} />
      ) : (
        <Notice>
          Each of your tickets has a link{tickets.some(countUsed) && ", or has been used"}.
        </Notice>
      )}
      <p className="text-[13px] text-muted">
        Making a link costs nothing. Only this browser lists it. On another, open the link to take
        it back.
      </p>
    </>
  );
}
