import type { ReactNode } from "react";

import { bind } from "@/components/access/edit/bind";
import { Pair } from "@/components/access/edit/Pair";
import type { ModelFieldsProps } from "@/components/access/edit/terms/shared";
import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import type { PlanDraft } from "@/lib/access/draft/terms/plan";
import { ETH } from "@/lib/chain/call";

export function PlanFields({ currency, ...props }: ModelFieldsProps<PlanDraft>): ReactNode {
  const { field } = bind(props);
  const hint =
    currency === ETH
      ? "In ETH, members renew by hand. In a token, it renews by itself."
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
