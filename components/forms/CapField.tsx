import type { ComponentProps, ReactNode } from "react";

import { Pair } from "@/components/forms/Pair";
import { AmountField } from "@/components/ui/AmountField";

/** How many can be members at once. */
export function CapField(props: ComponentProps<typeof AmountField>): ReactNode {
  return (
    <Pair>
      <AmountField
        {...props}
        optional
        placeholder="No limit"
        unit={{ symbol: "seats", decimals: 0 }}
      />
    </Pair>
  );
}
