"use client";

import type { ReactNode } from "react";

import { LeaveForm, RemoveForm } from "@/components/connections/EndForms";
import { ExtendForm } from "@/components/connections/ExtendForm";
import { MoveForm } from "@/components/connections/MoveForm";
import type { PanelProps } from "@/components/connections/types";
import type { ButtonLook } from "@/components/ui/buttonStyle";
import { DialogButton } from "@/components/ui/DialogButton";
import { useWallet } from "@/hooks/chain/useWallet";
import { connectionTitle, roleName } from "@/lib/access/names";
import { cancelLabelOf } from "@/lib/terms/booking";
import type { MoveOption } from "@/lib/terms/types";
import { viewOf } from "@/lib/terms/views";
import { isolate } from "@/lib/text/direction";

/** All that the viewer can do to a connection now. Each action explains itself before it is sent. */
export function ConnectionActions(props: PanelProps): ReactNode {
  const { access, scene, state, can } = props;
  const { connection, viewer, words } = scene;
  const { terms, turn, hasCurrentTerms } = connection;
  const { account } = useWallet();
  const view = viewOf(terms, { words });

  const moves = viewer ? turn.moves[viewer] : [];
  const options = moves.flatMap((move) => view.options?.(terms, move, scene) ?? []);
  let extendLabel = can("topUp") ? "Top up" : "Renew";
  if (!hasCurrentTerms) extendLabel = "See the new terms";

  // A dialog hides the card that opened it, which may be one of several.
  const role = roleName(access, connection.role);
  const description =
    connection.number > 0
      ? `${isolate(role)} · ${connectionTitle(connection.number, words)}`
      : role;

  const buttonFor = (option: MoveOption, variant: ButtonLook["variant"]): ReactNode => (
    <DialogButton
      // A dialog closes if what it would agree to changes beneath it.
      key={[option.label, option.amount, connection.state.step].join()}
      label={option.label}
      description={description}
      variant={variant}
    >
      {(close) => <MoveForm {...props} option={option} onDone={close} />}
    </DialogButton>
  );

  return (
    <div className="flex flex-wrap gap-2.5 empty:hidden">
      {account && (can("topUp") || can("renew")) && (
        <DialogButton
          label={extendLabel}
          description={description}
          variant={viewer === "member" && !state.order ? "primary" : "secondary"}
        >
          {(close) => <ExtendForm {...props} onDone={close} />}
        </DialogButton>
      )}
      {options
        .filter(({ move }) => move !== "giveUp")
        .map((option, index) => buttonFor(option, index === 0 ? "primary" : "secondary"))}
      {can("leave") && (
        <DialogButton
          label={cancelLabelOf(connection) ?? "Leave"}
          description={description}
          variant="danger"
        >
          {(close) => <LeaveForm {...props} onDone={close} />}
        </DialogButton>
      )}
      {can("remove") && (
        <DialogButton
          label={cancelLabelOf(connection) ?? `Remove ${words.buyer}`}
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
