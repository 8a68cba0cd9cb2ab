import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { Pair } from "@/components/forms/Pair";
import { BookingFields, type ModelFieldsProps } from "@/components/forms/terms";
import { AmountField } from "@/components/ui/AmountField";
import { Checkbox } from "@/components/ui/Checkbox";
import { DurationField } from "@/components/ui/DurationField";
import type { OneTimeDraft } from "@/lib/general/oneTime";

export function OneTimeFields({ currency, ...props }: ModelFieldsProps<OneTimeDraft>): ReactNode {
  const { field, change } = bind(props);
  const { isForever } = props.value;
  const { error } = field("duration");
  return (
    <>
      <Pair>
        <AmountField
          label="Price"
          hint="0 makes it free."
          placeholder=""
          currency={currency}
          {...field("price")}
        />
        {!isForever && (
          <DurationField label="Lasts for" hint="A member can renew it." {...field("duration")} />
        )}
      </Pair>
      <Checkbox
        label="It lasts for ever"
        error={isForever && error}
        checked={isForever}
        onChange={(checked) => change({ isForever: checked })}
      />
      <BookingFields {...props} />
    </>
  );
}
