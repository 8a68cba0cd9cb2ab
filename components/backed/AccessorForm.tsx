"use client";

import { useState, type ReactNode } from "react";
import { maxUint256, zeroAddress } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { AddressField } from "@/components/ui/AddressField";
import { AmountField } from "@/components/ui/AmountField";
import { Checkbox } from "@/components/ui/Checkbox";
import { DateTimeField } from "@/components/ui/DateTimeField";
import { DurationField } from "@/components/ui/DurationField";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useCurrency } from "@/hooks/money/useCurrency";
import {
  findAccessor,
  isUnlimited,
  type BackedAccessor,
  type BackedToken,
} from "@/lib/backed/reads";
import { addAccessor } from "@/lib/backed/writes";
import { readAddress } from "@/lib/chain/address";
import { readAmount, toAmountText } from "@/lib/money/amount";
import { DAY } from "@/lib/text/format";

const MAX_PERIOD = 2n ** 32n - 1n;
const OTHER = -1;
const RENEWALS = [
  { value: 0, label: "Never: it is a total" },
  { value: Number(DAY), label: "Every day" },
  { value: Number(7n * DAY), label: "Every week" },
  { value: Number(30n * DAY), label: "Every month (30 days)" },
  { value: OTHER, label: "Another period…" },
];

interface AccessorFormProps {
  token: BackedToken;
  /** The accessor whose permission is being changed. */
  existing?: BackedAccessor;
  onDone: () => void;
}

export function AccessorForm({ token, existing, onDone }: AccessorFormProps): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const { id, currency } = token;
  const now = useChainTime();
  const decimals = useCurrency(currency).data?.decimals;
  const {
    period: oldPeriod = 0n,
    expiry: oldExpiry = 0n,
    recipient: oldRecipient = zeroAddress,
  } = existing ?? {};

  const [accessorText, setAccessorText] = useState<string>(existing?.account ?? "");
  const hadNoLimit = isUnlimited(existing?.allowance ?? 0n);
  const [hasNoLimit, setHasNoLimit] = useState(hadNoLimit);
  const [typedAllowance, setAllowanceText] = useState<string>();
  const [renewal, setRenewal] = useState(
    RENEWALS.some(({ value }) => value === Number(oldPeriod)) ? Number(oldPeriod) : OTHER,
  );
  const [otherPeriod, setOtherPeriod] = useState(oldPeriod || undefined);
  const [recipientText, setRecipientText] = useState<string>(
    oldRecipient === zeroAddress ? "" : oldRecipient,
  );
  const [expiry, setExpiry] = useState({
    time: oldExpiry || undefined,
    isValid: true,
  });

  const allowanceText =
    typedAllowance ??
    (existing && !hadNoLimit && decimals !== undefined
      ? toAmountText(existing.allowance, decimals)
      : "");
  const allowance = hasNoLimit ? maxUint256 : readAmount(allowanceText, decimals);
  const accessor = readAddress(accessorText);
  const { address: recipient, problem: unfit } = useRecipient(recipientText, zeroAddress);
  const chosenPeriod = renewal === OTHER ? otherPeriod : BigInt(renewal);
  const period = hasNoLimit ? 0n : chosenPeriod;
  const isReplacing = Boolean(findAccessor(token, accessor));

  function findProblem(): string | undefined {
    if (!accessor) return "Enter the accessor's address.";
    if (!allowance) return "Enter an allowance.";
    if (!hasNoLimit && renewal === OTHER && !period) return "Enter a period.";
    if (unfit) return unfit;
    if (!expiry.isValid || (expiry.time !== undefined && now && expiry.time <= now))
      return "Correct the expiry, or leave it empty.";
  }

  return (
    <>
      <AddressField
        label="Accessor"
        disabled={Boolean(existing)}
        hint={
          isReplacing &&
          "This replaces their permission. What they have drawn in this period still counts."
        }
        value={accessorText}
        onChange={setAccessorText}
      />
      <Checkbox
        label="No limit"
        hint="They can draw all that the token holds, and all that is added later."
        checked={hasNoLimit}
        onChange={setHasNoLimit}
      />
      {!hasNoLimit && (
        <>
          <AmountField
            label="Allowance"
            currency={currency}
            value={allowanceText}
            onChange={setAllowanceText}
          />
          <Select
            label="Renews"
            hint={renewal !== 0 && "What is unused does not carry over."}
            options={RENEWALS}
            value={renewal}
            onChange={setRenewal}
          />
          {renewal === OTHER && (
            <DurationField
              label="Period"
              min={1n}
              max={MAX_PERIOD}
              value={otherPeriod}
              onChange={setOtherPeriod}
            />
          )}
        </>
      )}
      <RecipientField
        label="Fixed recipient"
        optional
        hint="If set, their draws can pay only this address."
        value={recipientText}
        onChange={setRecipientText}
      />
      <DateTimeField
        label="Expiry"
        optional
        min={now}
        value={expiry.time}
        onChange={(time, isValid) => setExpiry({ time, isValid })}
      />
      <WriteButton
        id={`add-accessor-${id}`}
        label={isReplacing ? "Save permission" : "Add accessor"}
        doneMessage="The permission is in force"
        fullWidth
        disabledReason={findProblem()}
        call={
          accessor && allowance
            ? () =>
                addAccessor({
                  address,
                  id,
                  accessor,
                  allowance,
                  period,
                  recipient,
                  expiry: expiry.time,
                })
            : undefined
        }
        onSuccess={onDone}
      />
    </>
  );
}
