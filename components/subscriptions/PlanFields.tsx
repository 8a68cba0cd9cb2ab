import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { Pair } from "@/components/forms/Pair";
import type { ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import { ETH } from "@/lib/chain/call";
import type { PlanDraft } from "@/lib/subscriptions/form";

export function PlanFields({ currency, ...props }: ModelFieldsProps<PlanDraft>): ReactNode {
  const { field } = bind(props);
  const hint =
    currency === ETH
      ? "In ETH, subscribers renew by hand. In a token, it renews by itself."
      : "Add a trial, codes and more plans once it is created.";
  return (
    <Pair>
      <AmountField
        label="Price"
        hint={hint}
        placeholder=""
        currency={currency}
        {...field("price")}
      />
      <DurationField label="For every" {...field("period")} />
    </Pair>
  );
}
