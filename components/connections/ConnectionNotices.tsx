"use client";

import type { ReactNode } from "react";

import { writeId, type PanelProps } from "@/components/connections/types";
import { Price } from "@/components/terms/Price";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { awaitsInvitation } from "@/lib/access/extend";
import { makeMove } from "@/lib/access/moves";
import { letsIn } from "@/lib/access/stored";
import { describeRefundNow } from "@/lib/terms/booking";
import { extensionOf, viewOf } from "@/lib/terms/views";
import { formatTime } from "@/lib/text/format";

/** What is out of the ordinary about a connection. */
export function ConnectionNotices(props: PanelProps): ReactNode {
  const { access, target, scene } = props;
  const { connection, now, viewer } = scene;
  const { status, sale, state, earlier, proofs, hasCurrentTerms } = connection;
  const isOpen = status === "open";
  const extension = extensionOf(connection);
  return (
    <>
      <Settlement {...props} />
      {isOpen && sale?.isEscrowed && viewer === "member" && now < state.start && (
        <RefundOnOffer {...props} />
      )}
      {isOpen && proofs.continuous && now >= state.start && <Suspension {...props} />}
      {isOpen && earlier && now < state.start && (
        <Notice title={`These terms begin on ${formatTime(state.start)}`}>
          Until then, the time already paid for keeps its price: <Price terms={earlier.terms} />
          {sale && ", less any discount"}.
        </Notice>
      )}
      {extension &&
        viewer === "member" &&
        awaitsInvitation(target.contracts, access, connection) && (
          <Notice title="Renewing needs an invitation">
            This role is free and not open to everyone, so an invitation covers one term. Ask the
            holder for another.
          </Notice>
        )}
      {extension && !hasCurrentTerms && (
        <Notice title="This role is no longer offered on these terms">
          Time already paid for keeps its price. More time comes only on the current terms.
        </Notice>
      )}
    </>
  );
}

function RefundOnOffer({ scene: { connection, now, timeZone } }: PanelProps): ReactNode {
  const { options, state, sale } = connection;
  if (connection.hasMoved) {
    return (
      <Notice tone="warn" title="The date has moved">
        Your tickets are good for the new one. Until it starts, you can cancel and get all of the
        price back.
      </Notice>
    );
  }
  if (!sale?.price) return null;
  return <p className="text-sm">{describeRefundNow({ options, timeZone }, state.start, now)}</p>;
}

/** Offers to carry out what a deadline has decided, or to free a lapsed seat. */
function Settlement({ target, scene }: PanelProps): ReactNode {
  const { connection, viewer, name, money } = scene;
  const { unsettled, status, state, terms, turn, cover } = connection;
  if (!unsettled) return null;

  const { toMember, toHolder, coverToHolder } = unsettled;
  const freesCover =
    cover > 0n && toMember === 0n && turn.phase !== "held" && terms.model === "operator";
  const payouts = [
    freesCover && `${money(cover)} of cover goes back into the operator's bond.`,
    toMember > 0n && `${money(toMember)} is due to ${name("member")}.`,
    toHolder > 0n && `${money(toHolder)} is due to ${name("holder")}.`,
    coverToHolder > 0n && `${money(coverToHolder)} of cover is due to ${name("holder")}.`,
  ].filter(Boolean);
  const isDecided = payouts.length > 0 && viewOf(terms).wait !== undefined;
  const hasLapsed = status !== "open" && state.held === 0n && turn.phase === "done";
  if (!isDecided && !(hasLapsed && (viewer === "holder" || toMember > 0n))) return null;

  const isCancelled = status === "refunded" && connection.options?.date !== undefined;
  let title = isDecided ? "A deadline has passed" : "This has lapsed";
  if (isCancelled) title = "The event is cancelled";
  const settle = (
    <WriteButton
      id={writeId("settle", target)}
      label={isCancelled && viewer === "member" ? "Take my refund" : "Settle now"}
      doneMessage="It is settled"
      size="sm"
      call={makeMove({ ...target, connection, move: "settle" })}
    />
  );
  return (
    <Notice title={title} action={settle}>
      {payouts.join(" ")} Anyone can settle it{hasLapsed && ", which closes it for good"}.
    </Notice>
  );
}

function Suspension({ target }: PanelProps): ReactNode {
  const { data: isConnected } = useChainRead(
    ["letsIn", target.accessId, target.account, target.number],
    (client) => letsIn(client, target),
  );
  if (isConnected !== false) return null;
  return (
    <Notice tone="warn" title="Entry is paused">
      This account no longer meets the role&apos;s requirements. It gets in again as soon as it
      does. Its time and payments run on meanwhile.
    </Notice>
  );
}
