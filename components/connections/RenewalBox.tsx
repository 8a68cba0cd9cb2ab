"use client";

import type { ReactNode } from "react";

import { OBSTACLES } from "@/components/connections/obstacles";
import { StandingOrderForm } from "@/components/connections/StandingOrderForm";
import { writeId, type PanelProps } from "@/components/connections/types";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useCanRenewNow } from "@/hooks/connections/useCanRenewNow";
import { useStandingOrder } from "@/hooks/connections/useStandingOrder";
import { useServices } from "@/hooks/health/useServices";
import { carryOutStandingOrder, stopStandingOrder, takesOrders } from "@/lib/sales/orders";
import { extensionOf } from "@/lib/terms/views";
import { formatCount, formatTime } from "@/lib/text/format";

/** A connection's standing order: what it will take, what is in its way, and its member's moves. */
export function RenewalBox(props: PanelProps): ReactNode {
  const { access, target, scene } = props;
  const { connection, viewer, now, money } = scene;
  const { data: order, isSuccess } = useStandingOrder(access.id, connection);
  const role = access.roles.find(({ id, isRetired }) => id === connection.role && !isRetired);
  const isMine = viewer === "member";
  const canSet =
    useServices()?.relayer &&
    isMine &&
    role &&
    extensionOf(connection) &&
    takesOrders(target.contracts, role);
  const canRenewNow = useCanRenewNow(target, isMine && order !== undefined && now >= order.dueFrom);
  const setUp = (label: string): ReactNode =>
    canSet && (
      <DialogButton label={label} title="Renew automatically" size="sm">
        {(close) => <StandingOrderForm {...props} replaces={order} onDone={close} />}
      </DialogButton>
    );

  if (!isSuccess || (!order && !canSet)) return null;
  if (!order)
    return (
      <Notice action={setUp("Renew automatically")}>
        This ends on {formatTime(connection.state.end)}, unless you pay for more.
      </Notice>
    );

  const { obstacle, payment, periods, dueFrom, dueUntil } = order;
  const isDue = now >= dueFrom;
  const actions = isMine && (
    <div className="flex flex-wrap gap-2">
      {obstacle &&
        obstacle !== "balance" &&
        setUp(obstacle === "terms" ? "See the new terms" : "Set it up again")}
      {isDue && !obstacle && canRenewNow && (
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
  if (obstacle) {
    return (
      <Notice
        tone="warn"
        title={isDue ? "It could not be renewed" : "The next renewal would fail"}
        action={actions}
      >
        {OBSTACLES[obstacle][isMine ? "member" : "other"]} It is tried until {formatTime(dueUntil)}.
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
