import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { Pair } from "@/components/forms/Pair";
import { BookingFields, PercentField, type ModelFieldsProps } from "@/components/forms/terms";
import { AddressField } from "@/components/ui/AddressField";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import type { OperatorDraft } from "@/lib/general/operator";

export function OperatorFields({ currency, ...props }: ModelFieldsProps<OperatorDraft>): ReactNode {
  const { field } = bind(props);
  return (
    <>
      <Pair>
        <AmountField label="Price" placeholder="" currency={currency} {...field("price")} />
        <DurationField label="Lasts for" {...field("duration")} />
      </Pair>
      <AddressField
        label="Operator"
        hint="They decide who gets each payment. Nobody can join until they accept these terms on their desk."
        {...field("operator")}
      />
      <Pair>
        <PercentField
          label="Commission"
          hint="The operator's part of what they release to you."
          {...field("commission")}
        />
        <PercentField
          label="Insurance"
          hint="The share of the price that the operator backs with their own money."
          {...field("cover")}
        />
        <DurationField
          label="Time to decide"
          hint="From the end. After that the member is refunded, and you get the insurance."
          {...field("decisionWindow")}
        />
      </Pair>
      <BookingFields {...props} />
    </>
  );
}
