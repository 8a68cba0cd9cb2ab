"use client";

import type { ReactNode } from "react";

import { Checkbox } from "@/components/ui/Checkbox";
import { Select } from "@/components/ui/Select";
import type { RenewalChoice } from "@/hooks/connections/useRenewalChoice";
import { useMoney } from "@/hooks/money/useMoney";
import { quoteJoin } from "@/lib/access/quote";
import type { Offer } from "@/lib/access/types";
import { formatCount, formatPeriod } from "@/lib/text/format";

const COUNTS = [1, 3, 6, 12, 24, 36, 52, 120];

interface RenewalFieldProps {
  choice: RenewalChoice;
  offer: Offer;
  /** What each renewal pays, before additive fees. */
  amount: bigint;
  /** Leaves out the tick box, where an order is all that the form is for. */
  isFixed?: boolean;
}

/** A standing order's terms, in the words that the member agrees to. */
export function RenewalField({ choice, offer, amount, isFixed }: RenewalFieldProps): ReactNode {
  const { terms } = offer;
  const money = useMoney(terms.currency);
  if (!money) return null;

  const { total } = quoteJoin({ offer, amount });
  const when = terms.model === "oneTime" ? formatPeriod(terms.duration) : "as the balance runs out";
  const promise = `${money(total)} ${when}, shortly before your paid time ends. Stop any time. Any other price needs your consent.`;
  return (
    <div className="space-y-3">
      {isFixed ? (
        <p className="text-sm">{promise}</p>
      ) : (
        <Checkbox
          label="Renew automatically"
          hint={promise}
          checked={choice.isOn}
          onChange={choice.setOn}
        />
      )}
      {(isFixed || choice.isOn) && (
        <Select
          label="At most"
          options={COUNTS.map((value) => ({
            value,
            label: `${formatCount(value, "renewal")}, ${money(total * BigInt(value))} in all`,
          }))}
          value={choice.periods}
          onChange={choice.setPeriods}
        />
      )}
    </div>
  );
}
