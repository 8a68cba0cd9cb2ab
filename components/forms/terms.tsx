// The fields that several trust models have.
import type { ComponentProps, ReactNode } from "react";
import type { Address } from "viem";

import { bind } from "@/components/forms/bind";
import { Fold } from "@/components/forms/Fold";
import { More } from "@/components/forms/More";
import { Pair } from "@/components/forms/Pair";
import type { EditorProps } from "@/components/forms/types";
import { AddressField } from "@/components/ui/AddressField";
import { AmountField } from "@/components/ui/AmountField";
import { Checkbox } from "@/components/ui/Checkbox";
import { DurationField } from "@/components/ui/DurationField";
import { useJobWords } from "@/hooks/access/useJobWords";
import { problemAt } from "@/lib/forms/problems";
import { usualFallback, type BookingDraft, type DisputesDraft } from "@/lib/forms/terms";
import { capitalise } from "@/lib/text/format";

export interface ModelFieldsProps<Draft> extends EditorProps<Draft> {
  currency: Address | undefined;
}

export function PercentField(props: ComponentProps<typeof AmountField>): ReactNode {
  return <AmountField {...props} unit={{ symbol: "%", decimals: 2 }} />;
}

export function BookingFields<Draft extends BookingDraft>({
  value,
  onChange,
  problems,
}: EditorProps<Draft>): ReactNode {
  const { buyer, place } = useJobWords();
  return (
    <More>
      <Checkbox
        label={`${capitalise(buyer)}s can book a later start`}
        hint={`They pay and take their ${place} at once, and their time runs from the start that they pick.`}
        checked={value.canBook}
        onChange={(canBook) => onChange({ ...value, canBook })}
      />
      {value.canBook && (
        <Pair>
          <DurationField
            label="How far ahead"
            error={problemAt(problems, "maxAdvance")}
            value={value.maxAdvance}
            onChange={(maxAdvance) => onChange({ ...value, maxAdvance })}
          />
        </Pair>
      )}
    </More>
  );
}

interface DisputeFieldsProps extends EditorProps<DisputesDraft> {
  /** Who gets the held money if nobody objects. */
  dueTo: "member" | "holder";
  /** Who reviews, and what silence leads to. */
  reviewHint: string;
  /** More deadlines, of the model's own. */
  children?: ReactNode;
}

export function DisputeFields({
  dueTo,
  reviewHint,
  children,
  ...props
}: DisputeFieldsProps): ReactNode {
  const { buyer } = useJobWords();
  const { field } = bind(props);
  const hasArbiter = props.value.arbiter.trim() !== "";
  const without =
    dueTo === "holder"
      ? `a ${buyer} who disputes gets nothing unless you agree`
      : `you keep none of a deposit unless the ${buyer} agrees`;
  return (
    <>
      <AddressField
        label="Arbiter"
        optional
        hint={`Someone that you both trust, to decide a dispute. Without one, ${without}.`}
        {...field("arbiter")}
      />
      <Fold
        summary="Deadlines and disputes"
        isInUse={hasArbiter}
        problems={props.problems.filter((problem) => problem.field !== "arbiter")}
      >
        <Pair>
          {children}
          <DurationField label="Time to review" hint={reviewHint} {...field("reviewWindow")} />
          <DurationField
            label="Time to resolve a dispute"
            hint="The money is frozen until you agree on a split, or this runs out."
            {...field("disputeWindow")}
          />
          <PercentField
            label={`${capitalise(buyer)}'s share if it is not resolved`}
            hint="You get the rest."
            placeholder={usualFallback(props.value, dueTo)}
            {...field("fallbackToMember")}
          />
          {hasArbiter && (
            <PercentField
              label="Arbiter's fee"
              hint="Taken from the disputed money, only if they decide."
              {...field("arbiterFee")}
            />
          )}
        </Pair>
      </Fold>
    </>
  );
}
