import type { ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { isUnlimited, type BackedAccessor } from "@/lib/backed/reads";
import { formatPeriod } from "@/lib/text/format";

/** "50 USD every 30 days", "50 USD in total" or "all that it holds". */
export function Allowance({
  accessor,
  currency,
}: {
  accessor: BackedAccessor;
  currency: Address;
}): ReactNode {
  if (isUnlimited(accessor.allowance)) return <>all that it holds</>;
  return (
    <>
      <Amount value={accessor.allowance} currency={currency} />{" "}
      {accessor.period === 0n ? "in total" : formatPeriod(accessor.period)}
    </>
  );
}
