import type { ReactNode } from "react";
import type { Address } from "viem";

import { AddressLabel } from "@/components/ui/AddressLabel";
import type { Person } from "@/lib/people/schemas";
import { TICKED } from "@/lib/questions/questions";
import type { Answer } from "@/lib/questions/schemas";
import { isolate } from "@/lib/text/direction";

interface PersonCellProps {
  account: Address;
  person?: Person | undefined;
  answers?: readonly Answer[];
}

/** Someone in a seller's list: their name and address, over their email address and their answers. */
export function PersonCell({ account, person, answers = [] }: PersonCellProps): ReactNode {
  const lines = [
    ...(person?.email ? [{ id: "email", label: "Email", value: person.email }] : []),
    ...answers,
  ];
  return (
    <div className="max-w-xs">
      <AddressLabel address={account} />
      {lines.map(({ label, value }, index) => (
        <p key={index} title={label} className="truncate text-[13px] font-normal text-muted">
          {value === TICKED ? `${isolate(label)}: ${value}` : value}
        </p>
      ))}
    </div>
  );
}
