"use client";

import type { ReactNode } from "react";

import { LeaveForm, RemoveForm } from "@/components/connections/EndForms";
import { ExtendForm } from "@/components/connections/ExtendForm";
import { MoveForm } from "@/components/connections/MoveForm";
import type { PanelProps } from "@/components/connections/types";
import type { ButtonLook } from "@/components/ui/buttonStyle";
import { DialogButton } from "@/components/ui/DialogButton";
import { useWallet } from "@/hooks/chain/useWallet";
import { useStandingOrder } from "@/hooks/connections/useStandingOrder";
import { awaitsInvitation } from "@/lib/access/extend";
import { connectionTitle, partName } from "@/lib/access/names";
import { cancelLabelOf } from "@/lib/terms/booking";
import type { MoveOption } from "@/lib/terms/types";
import { extensionOf, viewOf } from "@/lib/terms/views";
import { isolate } from "@/lib/text/direction";

/** All that the viewer can do to a connection now. Each action explains itself before it is sent. */
export function ConnectionActions(props: PanelProps): ReactNode {
  const { account } = useWallet();
  const { access, target, scene } = props;
  const { connection, viewer } = scene;
  const { terms, turn, status, state, isFungible, hasCurrentTerms } = connection;
  const order = useStandingOrder(access.id, connection).data;
  const view = viewOf(terms);

  const moves = viewer ? turn.moves[viewer] : [];
  const options = moves.flatMap((move) => view.options?.(terms, move, scene) ?? []);
  const isOffered = access.roles.some(({ id, isRetired }) => id === connection.role && !isRetired);
  const extension = isOffered ? extensionOf(connection) : undefined;
  const canExtend =
    viewer === "member"
      ? !awaitsInvitation(target.contracts, access, connection)
      : extension === "topUp" && isFungible && hasCurrentTerms && account;
  const canEnd = status === "open" && isFungible;

  let extendLabel = extension === "topUp" ? "Top up" : "Renew";
  if (!hasCurrentTerms) extendLabel = "See the new terms";

  // A dialog hides the card that opened it, which may be one of several.
  const role = partName(access.roles.find(({ id }) => id === connection.role)?.name ?? "");
  const description =
    connection.number > 0 ? `${isolate(role)} · ${connectionTitle(connection.number)}` : role;

  const buttonFor = (option: MoveOption, variant: ButtonLook["variant"]): ReactNode => (
    <DialogButton
      // A dialog closes if what it would agree to changes beneath it.
      key={[option.label, option.amount, state.step].join()}
      label={option.label}
      description={description}
      variant={variant}
    >
      {(close) => <MoveForm {...props} option={option} onDone={close} />}
    </DialogButton>
  );

  return (
    <div className="flex flex-wrap gap-2.5 empty:hidden">
      {extension && canExtend && (
        <DialogButton
          label={extendLabel}
          description={description}
          variant={viewer === "member" && !order ? "primary" : "secondary"}
        >
          {(close) => <ExtendForm {...props} onDone={close} />}
        </DialogButton>
      )}
      {options
        .filter(({ move }) => move !== "giveUp")
        .map((option, index) => buttonFor(option, index === 0 ? "primary" : "secondary"))}
      {canEnd && viewer === "member" && (
        <DialogButton
          label={cancelLabelOf(connection) ?? "Leave"}
          description={description}
          variant="danger"
        >
          {(close) => <LeaveForm {...props} onDone={close} />}
        </DialogButton>
      )}
      {canEnd && viewer === "holder" && (
        <DialogButton
          label={cancelLabelOf(connection) ?? "Remove member"}
          description={description}
          variant="danger"
        >
          {(close) => <RemoveForm {...props} onDone={close} />}
        </DialogButton>
      )}
      {options.filter(({ move }) => move === "giveUp").map((option) => buttonFor(option, "ghost"))}
    </div>
  );
}
