"use client";

import { Fragment, useState, type ReactNode } from "react";

import { BlockChoice } from "@/components/access/connection/BlockChoice";
import { writeId, type FormProps } from "@/components/access/connection/types";
import { viewOf } from "@/components/trust/views";
import { Amount } from "@/components/ui/Amount";
import { Detail, Details } from "@/components/ui/Details";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { usePreview } from "@/hooks/access/usePreview";
import { useChainClient } from "@/hooks/useAppConfig";
import { useChainRead } from "@/hooks/useChainRead";
import { useDeployment } from "@/hooks/useDeployment";
import { planBlocking, planRevoking } from "@/lib/access/keepOut";
import { removeMember } from "@/lib/access/manage";
import { getEarnings } from "@/lib/access/money";
import { disconnect } from "@/lib/access/moves";
import { findPocket, quoteParting } from "@/lib/access/removal";

const SHRINKS = "A little less by the time it is confirmed, as the clock runs on.";

export function LeaveForm({ target, scene: { connection }, onDone }: FormProps): ReactNode {
  const { terms } = connection;
  return (
    <>
      <p className="text-sm">Your access ends at once. {viewOf(terms).onLeaving(terms)}</p>
      <QueryState query={usePreview(target, "leave")}>
        {(preview) => (
          <Details>
            {quoteParting(connection, preview).map(({ currency, returned }) => (
              <Detail key={currency} label="Back to you now" strong hint={returned > 0n && SHRINKS}>
                <Amount value={returned} currency={currency} maxDecimals={8} />
              </Detail>
            ))}
          </Details>
        )}
      </QueryState>
      <WriteButton
        id={writeId("leave", target)}
        label="Leave"
        doneMessage="You have left"
        variant="danger"
        fullWidth
        call={disconnect(target)}
        onSuccess={onDone}
      />
    </>
  );
}

export function RemoveForm({
  access,
  target,
  scene: { connection },
  onDone,
}: FormProps): ReactNode {
  const client = useChainClient();
  const factory = useDeployment().contracts.ModuleFactory;
  const removal = { ...target, holder: access.holder, factory };
  const [blocks, setBlocks] = useState(false);
  const earnings = useChainRead(["removalEarnings", target.accessId], (client) =>
    getEarnings(client, target),
  );
  return (
    <QueryState query={usePreview(target, "remove")}>
      {(preview) => {
        const partings = quoteParting(connection, preview).map((parting) => ({
          ...parting,
          pocket: earnings.data && findPocket(parting, earnings.data),
        }));
        const short = partings.find(({ pocket }) => pocket);
        const pocket = short && { currency: short.currency, amount: short.pocket ?? 0n };
        return (
          <>
            <p className="text-sm">
              Their access ends at once, and they get back all that you have not earned, fees
              included. Any unused invitations of theirs are revoked first.
              {preview.state.held > 0n && " A delivered stage or a dispute runs its course."}
            </p>
            <Details>
              {partings.map(({ currency, returned, refund, pocket: added }) => (
                <Fragment key={currency}>
                  <Detail label="From what is held">
                    <Amount value={returned} currency={currency} maxDecimals={8} />
                  </Detail>
                  <Detail label="From your earnings">
                    <Amount
                      value={added === undefined ? undefined : refund - added}
                      currency={currency}
                      maxDecimals={8}
                    />
                  </Detail>
                  <Detail
                    label="From your wallet"
                    hint={Boolean(added) && "What turns out not to be needed stays with you."}
                  >
                    <Amount value={added} currency={currency} maxDecimals={8} />
                  </Detail>
                  <Detail label="The member gets" strong>
                    <Amount value={returned + refund} currency={currency} maxDecimals={8} />
                  </Detail>
                </Fragment>
              ))}
            </Details>
            <BlockChoice removal={removal} checked={blocks} onChange={setBlocks} />
            <WriteButton
              id={writeId("remove", target)}
              label="Remove and refund"
              doneMessage="The member is removed and refunded"
              variant="danger"
              fullWidth
              // The removal comes last, so that there is no moment at which they could come back.
              call={async () => [
                ...(blocks ? (await planBlocking(client, removal)).calls : []),
                ...(await planRevoking(client, target)),
                removeMember({ ...target, pocket }),
              ]}
              disabledReason={!earnings.data && "Checking your earnings."}
              onSuccess={onDone}
            />
          </>
        );
      }}
    </QueryState>
  );
}
