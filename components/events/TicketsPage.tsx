"use client";

import { Printer, TicketX } from "lucide-react";
import { QRCodeCanvas } from "qrcode.react";
import { useRef, type ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { SubpageHeader } from "@/components/access/SubpageHeader";
import { MovedNotice } from "@/components/connections/MovedNotice";
import { TicketFacts } from "@/components/events/TicketFacts";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyButton } from "@/components/ui/CopyButton";
import { Details } from "@/components/ui/Details";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { Time } from "@/components/ui/Time";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useWallet } from "@/hooks/chain/useWallet";
import { useGateQuery } from "@/hooks/session/useGate";
import type { Access } from "@/lib/access/types";
import { saveFile, toFileName } from "@/lib/browser/saveFile";
import { formatSeat } from "@/lib/door/ticketPass";
import type { TicketPass } from "@/lib/events/schemas";
import { askGate } from "@/lib/http/api";

/** The wallet's passes, to show, save or print. */
export function TicketsPage({ accessId }: { accessId: bigint }): ReactNode {
  return (
    <AccessGuard accessId={accessId}>
      {(access) => (
        <div className="mx-auto max-w-xl">
          <div className="print:hidden">
            <SubpageHeader access={access} title="Your tickets" />
          </div>
          <SignedIn purpose="get your passes">
            <Passes access={access} />
          </SignedIn>
        </div>
      )}
    </AccessGuard>
  );
}

function Passes({ access }: { access: Access }): ReactNode {
  const holdings = useHoldings(access.id, useWallet().account).data;
  const held = holdings?.map(({ status, quantity }) => [status, quantity]);
  const moved = holdings?.find(({ hasMoved, asOf, state }) => hasMoved && asOf < state.start);
  const path = `access/${access.id}/tickets` as const;
  const query = useGateQuery(path, held !== undefined && (() => askGate(path, "POST")), [held]);

  return (
    <GateState query={query}>
      {({ items }) =>
        items.length === 0 ? (
          <EmptyState icon={TicketX} title="This account has no tickets here" />
        ) : (
          <div className="space-y-6">
            {moved && <MovedNotice connection={moved} />}
            <div className="flex items-start justify-between gap-4 print:hidden">
              <p className="text-sm text-muted">
                A pass lets in whoever shows it, until the event ends. It is void once its ticket is
                refunded or claimed by a friend.
              </p>
              <Button variant="secondary" size="sm" onClick={() => print()}>
                <Printer aria-hidden className="size-4" />
                Print
              </Button>
            </div>
            {items.map((ticket) => (
              <Pass key={ticket.pass} access={access} ticket={ticket} />
            ))}
          </div>
        )
      }
    </GateState>
  );
}

function Pass({ access, ticket }: { access: Access; ticket: TicketPass }): ReactNode {
  const code = useRef<HTMLCanvasElement>(null);
  const title = `Ticket ${formatSeat(ticket)}`;
  const name = toFileName(`${title} ${useAccessName(access)}`, "png");
  const save = (): void => code.current?.toBlob((picture) => picture && saveFile(picture, name));

  return (
    <Card
      title={title}
      className="break-inside-avoid"
      action={
        <div className="flex items-center gap-1 print:hidden">
          <CopyButton label="Copy the pass as text" text={ticket.pass} />
          <Button variant="secondary" size="sm" onClick={save}>
            Save picture
          </Button>
        </div>
      }
    >
      {ticket.usedAt !== undefined && (
        <Notice tone="warn">
          This ticket was used on <Time value={ticket.usedAt} />.
        </Notice>
      )}
      <QRCodeCanvas
        ref={code}
        value={ticket.pass}
        size={256}
        level="M"
        marginSize={4}
        role="img"
        aria-label={`${title}, as a QR code`}
        className="mx-auto rounded-xl border"
      />
      <Details>
        <TicketFacts access={access} role={ticket.role} />
      </Details>
    </Card>
  );
}
