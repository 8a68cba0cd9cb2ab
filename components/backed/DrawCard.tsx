"use client";

import { useState, type ReactNode } from "react";
import { stringToHex, zeroAddress, type Hex } from "viem";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { Disclosure } from "@/components/ui/Disclosure";
import { Stat, Stats } from "@/components/ui/Stat";
import { TextField } from "@/components/ui/TextField";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import {
  getDrawableAmount,
  hasAccessorExpired,
  type BackedAccessor,
  type BackedToken,
} from "@/lib/backed/reads";
import { drawFromBackedToken } from "@/lib/backed/writes";
import { formatTime } from "@/lib/text/format";

import { Allowance } from "./Allowance";
import { PayToField } from "../addresses/PayToField";

/** The accessor's view: what they may draw, and the form to do it. */
export function DrawCard({
  token,
  accessor,
}: {
  token: BackedToken;
  accessor: BackedAccessor;
}): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const now = useChainTime() ?? 0n;
  const [amountText, setAmountText] = useState("");
  const [recipientText, setRecipientText] = useState("");
  const [note, setNote] = useState("");
  const { id, currency } = token;
  const { account, remaining, renewsAt, expiry } = accessor;

  const amount = useAmount(amountText, currency);
  const isExpired = hasAccessorExpired(accessor, now);
  const isFixed = accessor.recipient !== zeroAddress;
  const chosen = useRecipient(recipientText, account);
  const recipient = isFixed ? accessor.recipient : chosen.address;
  const data = /^0x([0-9a-f]{2})*$/i.test(note.trim()) ? (note.trim() as Hex) : stringToHex(note);

  function findExcess(): string | undefined {
    if (!amount) return undefined;
    if (amount > remaining) {
      const remedy = renewsAt
        ? `It renews on ${formatTime(renewsAt)}.`
        : "Ask the owner to raise it.";
      return `That is more than is left of your allowance. ${remedy}`;
    }
    if (amount > token.amount) return "That is more than the token holds. Ask for a top-up.";
  }

  function findProblem(): string | undefined {
    if (isExpired) return `Your permission ended on ${formatTime(expiry)}.`;
    if (!amount) return "Enter an amount.";
    if (findExcess()) return "You cannot draw that much now.";
    if (!recipient) return chosen.problem;
  }

  return (
    <Card
      title="Draw"
      description={
        <>
          You may draw <Allowance accessor={accessor} currency={currency} />.
        </>
      }
    >
      <Stats>
        <Stat label="Available now">
          <Amount value={getDrawableAmount(token, accessor)} currency={currency} />
        </Stat>
        {renewsAt !== 0n && (
          <Stat label="Renews" hint={<Time value={renewsAt} format="relative" />}>
            <Time value={renewsAt} format="date" />
          </Stat>
        )}
        {expiry !== 0n && (
          <Stat label={isExpired ? "Ended" : "Ends"} hint={<Time value={expiry} />}>
            <Time value={expiry} format="relative" />
          </Stat>
        )}
      </Stats>
      <AmountField
        label="Amount to draw"
        currency={currency}
        hint={
          isFixed && (
            <>
              Your draws go to <AddressLabel address={accessor.recipient} />
            </>
          )
        }
        error={!isExpired && findExcess()}
        value={amountText}
        onChange={setAmountText}
      />
      {!isFixed && <PayToField value={recipientText} onChange={setRecipientText} />}
      <Disclosure summary="Data for the recipient">
        <TextField
          label="Data"
          optional
          hint="Text, or bytes as 0x…, such as an invoice number. It is public, and only a contract that listens for draws receives it."
          value={note}
          onChange={setNote}
        />
      </Disclosure>
      <WriteButton
        id={`draw-${id}`}
        label="Draw"
        doneMessage="The draw is paid"
        currency={currency}
        disabledReason={findProblem()}
        call={
          amount && recipient
            ? drawFromBackedToken({ address, id, amount, to: recipient, data })
            : undefined
        }
        onSuccess={() => setAmountText("")}
      />
    </Card>
  );
}
