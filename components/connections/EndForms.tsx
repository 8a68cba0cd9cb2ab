"use client";

import { Fragment, useState, type ReactNode } from "react";

import { BlockChoice } from "@/components/connections/BlockChoice";
import { writeId, type FormProps } from "@/components/connections/types";
import { Amount } from "@/components/ui/Amount";
import { Detail, Details } from "@/components/ui/Details";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { usePartingQuote } from "@/hooks/access/usePartingQuote";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { planBlocking, planRevoking } from "@/lib/access/keepOut";
import { leave } from "@/lib/access/moves";
import { quoteLeaving } from "@/lib/access/parting";
import { quoteRemoval, removeMember } from "@/lib/access/removal";
import { cancelLabelOf } from "@/lib/terms/booking";
import { viewOf } from "@/lib/terms/views";

const SHRINKS = "A little less by the time it is confirmed, as the clock runs on.";

type LeaveFormProps = Pick<FormProps, "target" | "scene" | "onDone"> & { label?: string };

export function LeaveForm({ target, scene, label, onDone }: LeaveFormProps): ReactNode {
  const { connection, words } = scene;
  const { terms, options, sale } = connection;
  const cancelLabel = label ?? cancelLabelOf(connection);
  const keepsFees = !sale?.isEscrowed && connection.fees.some(({ additive }) => additive);
  const quote = usePartingQuote("leave", target, quoteLeaving);
  return (
    <>
      <p className="text-sm">
        This {words.purchase} ends at once.{" "}
        {connection.hasMoved
          ? "Its date has moved, so all of it comes back until the start."
          : viewOf(terms, { options, words }).onLeaving(terms)}
        {keepsFees && " Fees that you paid on top, such as a tax, are not returned."}
      </p>
      <QueryState query={quote}>
        {({ partings }) => (
          <Details>
            {partings.map(({ currency, returned }) => (
              <Detail
                key={currency}
                label="Back to you now"
                strong
                hint={returned > 0n && !sale?.isEscrowed && SHRINKS}
              >
                <Amount value={returned} currency={currency} maxDecimals={8} />
              </Detail>
            ))}
          </Details>
        )}
      </QueryState>
      <WriteButton
        id={writeId("leave", target)}
        label={cancelLabel ?? "Leave"}
        doneMessage={cancelLabel ? "It is cancelled" : "You have left"}
        currency={terms.currency}
        variant="danger"
        fullWidth
        // A refund that can't be previewed must not keep anyone in.
        call={leave({ ...target, minRefund: quote.data?.minRefund })}
        disabledReason={!quote.isFetched && "Checking your refund."}
        onSuccess={onDone}
      />
    </>
  );
}

export function RemoveForm({ access, target, scene: { words }, onDone }: FormProps): ReactNode {
  const client = useChainClient();
  const factory = useDeployment().contracts.ModuleFactory;
  const removal = { ...target, holder: access.holder, factory };
  const [blocks, setBlocks] = useState(false);
  return (
    <QueryState query={usePartingQuote("remove", target, quoteRemoval)}>
      {({ partings, staysHeld, pocket, maxCost }) => (
        <>
          <p className="text-sm">
            This {words.purchase} ends at once, and they get back all that you have not earned, fees
            included. Any unused invitations of theirs are revoked.
            {staysHeld && " A delivered stage or a dispute runs its course."}
            {maxCost && " If it would cost you more than is shown here, it does not go through."}
          </p>
          <Details>
            {partings.map(({ currency, returned, refund, pocket: added }) => (
              <Fragment key={currency}>
                <Detail label="From what is held">
                  <Amount value={returned} currency={currency} maxDecimals={8} />
                </Detail>
                <Detail label="From your earnings">
                  <Amount value={refund - added} currency={currency} maxDecimals={8} />
                </Detail>
                <Detail
                  label="From your wallet"
                  hint={added > 0n && "What turns out not to be needed stays with you."}
                >
                  <Amount value={added} currency={currency} maxDecimals={8} />
                </Detail>
                <Detail label={`The ${words.buyer} gets`} strong>
                  <Amount value={returned + refund} currency={currency} maxDecimals={8} />
                </Detail>
              </Fragment>
            ))}
          </Details>
          <BlockChoice removal={removal} checked={blocks} onChange={setBlocks} />
          <WriteButton
            id={writeId("remove", target)}
            label="Remove and refund"
            doneMessage={`The ${words.buyer} is removed and refunded`}
            variant="danger"
            fullWidth
            // The removal comes last, so that there is no moment at which they could come back.
            call={async () => [
              ...(blocks ? (await planBlocking(client, removal)).calls : []),
              ...(await planRevoking(client, target)),
              removeMember({ ...target, pocket, maxCost }),
            ]}
            onSuccess={onDone}
          />
        </>
      )}
    </QueryState>
  );
}
