import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { Pair } from "@/components/forms/Pair";
import { BookingFields, DisputeFields, type ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import { RadioCards, type RadioCard } from "@/components/ui/RadioCards";
import type { DepositDraft } from "@/lib/general/deposit";

const KINDS: RadioCard<DepositDraft["dueTo"]>[] = [
  {
    value: "member",
    label: "A security deposit",
    description: "It goes back to the member at the end, unless you dispute that.",
  },
  {
    value: "holder",
    label: "The rest of the price",
    description: "It comes to you at the end, unless the member disputes that.",
  },
];

export function DepositFields({ currency, ...props }: ModelFieldsProps<DepositDraft>): ReactNode {
  const { field, part } = bind(props);
  const reviewHint =
    props.value.dueTo === "member"
      ? "From the end. If you say nothing, the deposit goes back."
      : "From the end. If the member says nothing, you are paid.";
  return (
    <>
      <Pair>
        <AmountField
          label="Paid at the start"
          hint="This is yours at once."
          placeholder=""
          currency={currency}
          {...field("startAmount")}
        />
        <AmountField
          label="Deposit"
          hint="Paid with it, and held until the end."
          placeholder=""
          currency={currency}
          {...field("deposit")}
        />
        <DurationField label="Lasts for" {...field("duration")} />
      </Pair>
      <RadioCards label="The deposit is" options={KINDS} columns={2} {...field("dueTo")} />
      <BookingFields {...props} />
      <DisputeFields {...part("disputes")} dueTo={props.value.dueTo} reviewHint={reviewHint} />
    </>
  );
}
