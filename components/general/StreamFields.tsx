import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { More } from "@/components/forms/More";
import { Pair } from "@/components/forms/Pair";
import type { ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import type { StreamDraft } from "@/lib/general/stream";

export function StreamFields({ currency, ...props }: ModelFieldsProps<StreamDraft>): ReactNode {
  const { field } = bind(props);
  return (
    <Pair>
      <AmountField label="Price" placeholder="" currency={currency} {...field("rate")} />
      <DurationField
        label="For every"
        hint="It reaches you second by second."
        {...field("period")}
      />
      <More>
        <AmountField
          label="Least to prepay"
          optional
          hint="Left empty, it is the price above."
          placeholder={props.value.rate}
          currency={currency}
          {...field("minimum")}
        />
      </More>
    </Pair>
  );
}
