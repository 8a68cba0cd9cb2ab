"use client";

import type { ReactNode } from "react";

import { MovedNotice } from "@/components/connections/MovedNotice";
import { writeId, type PanelProps } from "@/components/connections/types";
import { Price } from "@/components/terms/Price";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { awaitsInvitation } from "@/lib/access/extend";
import { makeMove } from "@/lib/access/moves";
import { letsIn } from "@/lib/access/stored";
import { hasTerm } from "@/lib/connections/deeds";
import { describeRefundNow } from "@/lib/terms/booking";
import { viewOf } from "@/lib/terms/views";
import { formatTime } from "@/lib/text/format";

/** What is out of the ordinary about a connection. */
export function ConnectionNotices(props: PanelProps): ReactNode {
  const { access, target, scene, state, can } = props;
  const { connection, now, viewer, words } = scene;
  const { sale, terms, earlier, proofs, hasCurrentTerms } = connection;
  const { start } = connection.state;
  const isMine = viewer === "member";
  return (
    <>
      {can("settle") && <Settlement {...props} />}
      {isMine && state.name === "moved" && <MovedNotice connection={connection} />}
      {isMine && state.name === "booked" && sale?.isEscrowed && sale.price > 0n && (
        <p className="text-sm">
          {describeRefundNow({ options: connection.options, timeZone: scene.timeZone }, start, now)}
        </p>
      )}
      {state.isLive && proofs.continuous && now >= start && <Suspension {...props} />}
      {state.isLive && earlier && now < start && (
        <Notice title={`These terms begin on ${formatTime(start)}`}>
          Until then, the time already paid for keeps its price: <Price terms={earlier.terms} />
          {sale && ", less any discount"}.
        </Notice>
      )}
      {isMine &&
        state.next?.what === "ends" &&
        !sale?.isEscrowed &&
        awaitsInvitation(target.contracts, access, connection) && (
          <Notice title="Renewing needs an invitation">
            This {words.offer} is free and not open to everyone, so an invitation covers one term.
            Ask the {words.seller} for another.
          </Notice>
        )}
      {state.isLive && !sale?.isEscrowed && hasTerm(terms) && !hasCurrentTerms && (
        <Notice title={`This ${words.offer} is no longer offered on these terms`}>
          Time already paid for keeps its price. More time comes only on the current terms.
        </Notice>
      )}
    </>
  );
}

/** Offers to carry out what time has decided. */
function Settlement({ target, scene, state }: PanelProps): ReactNode {
  const { connection, viewer, name, money } = scene;
  const { unsettled, terms, turn, cover } = connection;
  const { member: toMember, holder: arriving } = state.sums.ready;
  const coverToHolder = unsettled?.coverToHolder ?? 0n;
  const toHolder = arriving - coverToHolder;
  const freesCover =
    cover > 0n && toMember === 0n && turn.phase !== "held" && terms.model === "operator";
  const payouts = [
    freesCover && `${money(cover)} of cover goes back into the operator's bond.`,
    toMember > 0n && `${money(toMember)} is due to ${name("member")}.`,
    toHolder > 0n && `${money(toHolder)} is due to ${name("holder")}.`,
    coverToHolder > 0n && `${money(coverToHolder)} of cover is due to ${name("holder")}.`,
  ].filter(Boolean);

  const isCancelled = state.name === "eventCancelled";
  const isDeadline = payouts.length > 0 && viewOf(terms).wait && state.name !== "finished";
  let title = isDeadline ? "A deadline has passed" : "This has ended";
  if (isCancelled) title = "The event is cancelled";
  let label = payouts.length > 0 ? "Pay out now" : "Close it";
  if (isCancelled && viewer === "member") label = "Take my refund";
  const settle = (
    <WriteButton
      id={writeId("settle", target)}
      label={label}
      doneMessage={payouts.length > 0 ? "It is paid out" : "It is closed"}
      size="sm"
      call={makeMove({ ...target, connection, move: "settle" })}
    />
  );
  return (
    <Notice title={title} action={settle}>
      {payouts.join(" ") || `Closing it frees its ${scene.words.place}.`}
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
      This account no longer meets the requirements. It gets in again as soon as it does. Its time
      and payments run on meanwhile.
    </Notice>
  );
}
