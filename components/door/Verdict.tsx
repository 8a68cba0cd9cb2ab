"use client";

import { clsx } from "clsx";
import { CircleCheck, CircleHelp, CircleX, LoaderCircle, type LucideIcon } from "lucide-react";
import { Fragment, type ReactNode } from "react";

import { LetInBy } from "@/components/door/LetInBy";
import { AnswerList } from "@/components/questions/AnswerList";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Time } from "@/components/ui/Time";
import { useJobWords } from "@/hooks/access/useJobWords";
import type { Scanned } from "@/hooks/door/useScan";
import { partName } from "@/lib/access/names";
import type { DoorList, DoorReason } from "@/lib/door/schemas";
import { formatSeat } from "@/lib/door/ticketPass";
import { isGarbledPass } from "@/lib/door/typedPass";
import { capitalise, formatCount } from "@/lib/text/format";

const REASONS: Record<DoorReason, string> = {
  connected: "They can come in.",
  malformed: "This is not a Latchkey pass.",
  otherNetwork: "This pass is for another network.",
  otherAccess: "This pass is for another access.",
  expired: "This pass has expired. Ask for a new one.",
  tooLongLived: "This pass is dated too far ahead. Their device's clock may be wrong.",
  badSignature: "This pass was not signed for this door by the account that it names.",
  notMember: "This account is not a member.",
  notStarted: "Their booking has not started yet.",
  ended: "Their time has ended.",
  unknownTicket: "This is not a pass that we gave out.",
  voidTicket: "This ticket was refunded or handed on, so its pass is void.",
  usedTicket: "This ticket has been used.",
  proofsFail: "They no longer meet the requirements.",
};

const GARBLED =
  "This pass came out garbled. Set the barcode reader and this device to the same keyboard layout, with Caps Lock off, and scan it again.";

interface VerdictProps {
  roles: DoorList["roles"];
  /** What was scanned. */
  text: string;
  verdict: Scanned | undefined;
  error: Error | null;
}

type Look = [icon: LucideIcon, word: string, reason: string, style: string];

function lookOf({ text, verdict, error }: VerdictProps): Look {
  if (error) return [CircleHelp, "No answer", error.message, "bg-warn-soft text-warn"];
  if (!verdict) return [LoaderCircle, "Checking", "Asking the chain.", "bg-subtle text-muted"];
  if (verdict.reason === "malformed" && isGarbledPass(text)) {
    return [CircleHelp, "Not read", GARBLED, "bg-warn-soft text-warn"];
  }
  const reason =
    (verdict.ticket && verdict.admitted && "This ticket is good.") || REASONS[verdict.reason];
  return verdict.admitted
    ? [CircleCheck, "Yes", reason, "bg-good text-surface"]
    : [CircleX, "No", reason, "bg-bad text-surface"];
}

/** The answer, large enough to read at arm's length. */
export function Verdict(props: VerdictProps): ReactNode {
  const [Icon, word, reason, style] = lookOf(props);
  const {
    name,
    isFromList,
    account,
    connections = [],
    earlier,
    admitted,
    ticket,
    answers = [],
  } = props.verdict ?? {};
  const { offer, place } = useJobWords();
  const nameOf = (role: number): string => {
    const found = props.roles.find(({ id }) => id === role);
    return found ? partName(found.name) : `${capitalise(offer)} ${role}`;
  };
  return (
    <div role="status" aria-label="Verdict" className="space-y-4">
      <div className="overflow-hidden rounded-2xl text-center">
        <div className={clsx("space-y-2 px-5 py-8", style)}>
          <Icon
            aria-hidden
            className={clsx("mx-auto size-16", Icon === LoaderCircle && "animate-spin")}
          />
          <p
            className={clsx(
              "font-semibold tracking-tight",
              word.length <= 3 ? "text-7xl" : "text-4xl",
            )}
          >
            {word}
          </p>
          <p className="text-lg font-medium text-balance">{reason}</p>
          {name && (
            <p dir="auto" className="text-2xl font-semibold wrap-anywhere">
              {name}
            </p>
          )}
        </div>
        {ticket?.entered && (
          <div className="bg-warn-soft px-5 py-4">
            <p className="text-lg font-semibold text-warn">
              Let in on <Time value={ticket.entered.at} />
            </p>
            {!isFromList && (
              <p className="text-sm">
                <LetInBy {...ticket.entered} />
              </p>
            )}
          </div>
        )}
        {earlier && (
          <div className="bg-warn-soft px-5 py-4">
            <p className="text-lg font-semibold text-warn">
              Already checked in {earlier.count === 1 ? "once" : formatCount(earlier.count, "time")}
            </p>
            <p className="text-sm">
              Last on <Time value={earlier.lastAt} />
            </p>
          </div>
        )}
      </div>
      {account && (
        <Card>
          <Details>
            <AnswerList answers={answers} />
            {ticket && <Detail label="Ticket">{formatSeat(ticket)}</Detail>}
            <Detail label="Account">
              <AddressLabel address={account} />
            </Detail>
            {connections.map(({ role, quantity, until }, index) => (
              <Fragment key={index}>
                <Detail label={capitalise(offer)}>{nameOf(role)}</Detail>
                {quantity > 1 && !ticket && (
                  <Detail label={`${capitalise(place)}s`}>{quantity}</Detail>
                )}
                <Detail label="Until">{until ? <Time value={until} /> : "For ever"}</Detail>
              </Fragment>
            ))}
            {admitted && !earlier && !ticket && !isFromList && (
              <Detail label="Earlier check-ins">None</Detail>
            )}
          </Details>
        </Card>
      )}
    </div>
  );
}
