"use client";

import type { ReactNode } from "react";

import { FollowerNotice } from "@/components/connections/FollowerNotice";
import { StandingOrderForm } from "@/components/connections/StandingOrderForm";
import { type PanelProps, writeId } from "@/components/connections/types";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { AddMoney } from "@/components/wallet/AddMoney";
import { WriteButton } from "@/components/write/WriteButton";
import { useCanRenewNow } from "@/hooks/connections/useCanRenewNow";
import { useServices } from "@/hooks/health/useServices";
import { OBSTACLES } from "@/lib/connections/words";
import { carryOutStandingOrder, stopStandingOrder } from "@/lib/sales/orders";
import { formatCount, formatTime } from "@/lib/text/format";

/** A connection's standing order: what it will take, what is in its way, and its member's moves. */
export function RenewalBox(props: PanelProps): ReactNode {
  const { target, scene, state, can } = props;
  const { connection, viewer, now, money } = scene;
  const { order, obstacle, follower } = state;
  const isMine = viewer === "member";
  const canSet = useServices()?.relayer && can("setOrder");
  const canRenewNow = useCanRenewNow(target, can("carryOutOrder"));
  const setUp = (label: string): ReactNode =>
    canSet && (
      <DialogButton label={label} title="Renew automatically" size="sm">
        {(close) => <StandingOrderForm {...props} replaces={order} onDone={close} />}
      </DialogButton>
    );

  if (follower && !order) return <FollowerNotice {...props} follower={follower} />;
  if (!order && !canSet) return null;
  if (!order)
    return (
      <Notice action={setUp("Renew automatically")}>
        This ends on {formatTime(connection.state.end)}, unless you pay for more.
      </Notice>
    );

  const { payment, periods, dueFrom, dueUntil } = order;
  const isDue = now >= dueFrom;
  const actions = isMine && (
    <div className="flex flex-wrap gap-2">
      {obstacle &&
        obstacle !== "balance" &&
        setUp(obstacle === "terms" ? "See the new terms" : "Set it up again")}
      {can("carryOutOrder") && canRenewNow && (
        <WriteButton
          id={writeId("carryOut", target)}
          label="Renew now"
          doneMessage="You have renewed"
          size="sm"
          variant="secondary"
          call={carryOutStandingOrder(target)}
        />
      )}
      <WriteButton
        id={writeId("stopOrder", target)}
        label="Stop renewing"
        doneMessage="It no longer renews"
        size="sm"
        variant="secondary"
        call={stopStandingOrder(target)}
      />
    </div>
  );
  if (follower) {
    return (
      <Notice tone="warn" title="Two plans would be billed" action={actions}>
        Another plan follows this one, which is still set to renew.
      </Notice>
    );
  }
  if (obstacle) {
    return (
      <Notice
        tone="warn"
        title={isDue ? "It could not be renewed" : "The next renewal would fail"}
        action={actions}
      >
        {isMine ? OBSTACLES[obstacle].member : `${OBSTACLES[obstacle].short}.`} It is tried until{" "}
        {formatTime(dueUntil)}.
        {isMine && obstacle === "balance" && payment && (
          <div className="mt-3">
            <AddMoney currency={payment.currency} amount={payment.amount} />
          </div>
        )}
      </Notice>
    );
  }
  return (
    <Notice tone="good" title="Renews automatically" action={actions}>
      {money(payment?.amount ?? 0n)} {isDue ? "is due now" : `on ${formatTime(dueFrom)}`}, with{" "}
      {formatCount(periods, "renewal")} left.
    </Notice>
  );
}
