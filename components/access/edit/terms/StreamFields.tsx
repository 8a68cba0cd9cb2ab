import type { ReactNode } from "react";

import { bind } from "@/components/access/edit/bind";
import { More } from "@/components/access/edit/More";
import { Pair } from "@/components/access/edit/Pair";
import type { ModelFieldsProps } from "@/components/access/edit/terms/shared";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import type { StreamDraft } from "@/lib/access/draft/terms/stream";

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
