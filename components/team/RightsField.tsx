import type { ReactNode } from "react";

import { Checkbox } from "@/components/ui/Checkbox";
import { type Right, RIGHT_WORDS, RIGHTS } from "@/lib/team/team";

interface RightsFieldProps {
  value: readonly Right[];
  onChange: (rights: Right[]) => void;
  /** In one row, with no explanations. */
  isBrief?: boolean;
}

export function RightsField({ value, onChange, isBrief }: RightsFieldProps): ReactNode {
  return (
    <div
      role="group"
      aria-label="Rights"
      className={isBrief ? "flex flex-wrap gap-x-5 gap-y-2" : "space-y-3"}
    >
      {RIGHTS.map((right) => (
        <Checkbox
          key={right}
          label={RIGHT_WORDS[right].label}
          hint={!isBrief && `They can ${RIGHT_WORDS[right].does}.`}
          checked={value.includes(right)}
          onChange={(isOn) =>
            onChange(RIGHTS.filter((one) => (one === right ? isOn : value.includes(one))))
          }
        />
      ))}
    </div>
  );
}
