import type { ComponentProps, ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { More } from "@/components/forms/More";
import { Pair } from "@/components/forms/Pair";
import { RefundFields } from "@/components/forms/RefundFields";
import type { ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { Checkbox } from "@/components/ui/Checkbox";
import { TextField } from "@/components/ui/TextField";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import type { EventDraft } from "@/lib/events/form";
import { formatZone } from "@/lib/text/format";
import { getOwnZone } from "@/lib/text/localTime";

export function EventFields({ currency, ...props }: ModelFieldsProps<EventDraft>): ReactNode {
  const { field, part, change } = bind(props);
  return (
    <>
      <Pair>
        <MomentField label="Starts" {...field("starts")} />
        <MomentField label="Ends" {...field("ends")} />
        <AmountField
          label="Price of a ticket"
          hint="0 makes it free."
          placeholder=""
          currency={currency}
          {...field("price")}
        />
        <More>
          <AmountField
            label="Most for each buyer"
            unit={{ symbol: "tickets", decimals: 0 }}
            {...field("maxPerAccount")}
          />
          <MomentField
            label="Sales close"
            optional
            hint="Left empty, they close at the end."
            {...field("salesClose")}
          />
        </More>
      </Pair>
      <RefundFields {...part("refunds")} />
      <More>
        <Checkbox
          label="Buyers can send tickets to friends"
          checked={props.value.transferable}
          onChange={(transferable) => change({ transferable })}
        />
      </More>
    </>
  );
}

/** A date and a time by the place's clock, as typed. */
export function MomentField({
  hint,
  ...props
}: ComponentProps<typeof TextField> & { hint?: string }): ReactNode {
  const zone = formatZone(usePlaceZone() ?? getOwnZone());
  return (
    <TextField
      {...props}
      type="datetime-local"
      max="9999-12-31T23:59"
      hint={`${zone}. ${hint ?? ""}`}
    />
  );
}
