import type { ComponentProps, ReactNode } from "react";

import { Pair } from "@/components/forms/Pair";
import { AmountField } from "@/components/ui/AmountField";
import { useJobWords } from "@/hooks/access/useJobWords";

/** How many can be members at once. */
export function CapField(props: ComponentProps<typeof AmountField>): ReactNode {
  const { place } = useJobWords();
  return (
    <Pair>
      <AmountField
        {...props}
        optional
        placeholder="No limit"
        unit={{ symbol: `${place}s`, decimals: 0 }}
      />
    </Pair>
  );
}
