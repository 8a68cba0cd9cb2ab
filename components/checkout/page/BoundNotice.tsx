"use client";

import { Fragment, type ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { getBinding, type Binding } from "@/lib/access/binding";
import type { Access } from "@/lib/access/types";
import { formatTime } from "@/lib/text/format";
import { FOREVER } from "@/lib/trust/types";

const spanTo = (end: bigint): string => (end === FOREVER ? "for ever" : `until ${formatTime(end)}`);

/** Tells whoever might buy a wrapped access that its NFT can't simply be taken out. */
export function BoundNotice({ access }: { access: Access }): ReactNode {
  const { contracts } = useDeployment();
  const query = useChainRead(
    ["binding", access.id, access.rosterLength],
    (client) => getBinding(client, { contracts, access }),
    { keepPrevious: true },
  );
  return (
    <Notice tone="warn" title="The NFT in this access is bound">
      Whoever holds the access can take it out only once every connection has ended and is settled.{" "}
      <QueryState query={query}>{(binding) => binding && <Figures {...binding} />}</QueryState>
    </Notice>
  );
}

function Figures({ until, fixedUntil, costs }: Binding): ReactNode {
  return (
    <>
      Left alone, they run {spanTo(until)}.{" "}
      {fixedUntil > 0n
        ? `Some can't be ended, and bind it ${spanTo(fixedUntil)}. Ending the others now costs `
        : "Ending them now costs "}
      {costs.length === 0 && "nothing"}
      {costs.map(({ currency, amount }, index) => (
        <Fragment key={currency}>
          {index > 0 && " and "}
          <Amount value={amount} currency={currency} maxDecimals={8} className="font-semibold" />
        </Fragment>
      ))}{" "}
      in refunds.
    </>
  );
}
