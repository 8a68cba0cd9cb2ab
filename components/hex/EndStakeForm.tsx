"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { PayToField } from "@/components/addresses/PayToField";
import { Amount } from "@/components/ui/Amount";
import { Checkbox } from "@/components/ui/Checkbox";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { getHexProceeds, type HexStake } from "@/lib/hex/reads";
import type { HexPhase } from "@/lib/hex/terms";
import { unstakeHex } from "@/lib/hex/writes";

interface EndStakeFormProps {
  address: Address;
  hexToken: Address;
  stake: HexStake;
  phase: HexPhase;
}

export function EndStakeForm({ address, hexToken, stake, phase }: EndStakeFormProps): ReactNode {
  const { id, owner, principal, maturesAt } = stake;
  const [text, setText] = useState("");
  // Consent is to one figure, so it lapses if the figure changes.
  const [acceptedProceeds, setAcceptedProceeds] = useState<bigint>();
  const query = useChainRead(["hexProceeds", id, owner], (client) =>
    getHexProceeds(client, { address, id, owner }),
  );
  const { address: recipient, problem: unfit } = useRecipient(text, owner);

  return (
    <QueryState query={query}>
      {(proceeds) => {
        const loss = principal - proceeds;
        const isAccepted = acceptedProceeds === proceeds;
        const problem =
          unfit ?? (loss > 0n && !isAccepted && "Accept the loss first, or keep the stake.");

        return (
          <>
            <Details>
              <Detail label="Staked">
                <Amount value={principal} currency={hexToken} />
              </Detail>
              <Detail
                strong
                label="Returned now"
                hint="If it would return less by the time this is confirmed, the stake stays open."
              >
                <Amount value={proceeds} currency={hexToken} />
              </Detail>
            </Details>
            {phase === "early" && (
              <Notice tone="warn" title="You are ending it early">
                The figure above is after any penalty. To avoid one, wait until{" "}
                <Time value={maturesAt} />.
              </Notice>
            )}
            {phase === "late" && (
              <Notice tone="warn" title="This stake is late">
                HEX takes a further 1/700 for each day that you wait.
              </Notice>
            )}
            {loss > 0n && (
              <Checkbox
                label={
                  <>
                    I accept losing <Amount value={loss} currency={hexToken} />
                  </>
                }
                checked={isAccepted}
                onChange={(checked) => setAcceptedProceeds(checked ? proceeds : undefined)}
              />
            )}
            <PayToField value={text} onChange={setText} />
            <WriteButton
              id={`unstake-hex-${id}`}
              label="End stake"
              doneMessage="The stake is ended and paid out"
              currency={hexToken}
              fullWidth
              disabledReason={problem}
              call={
                recipient &&
                unstakeHex({ address, id, payout: { to: recipient, minimum: proceeds } })
              }
            />
          </>
        );
      }}
    </QueryState>
  );
}
