import type { ReactNode } from "react";

import { Price } from "@/components/terms/Price";
import { ProofList } from "@/components/terms/ProofList";
import { Receipt } from "@/components/terms/Receipt";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { useJobWords } from "@/hooks/access/useJobWords";
import { partName } from "@/lib/access/names";
import { quoteJoin } from "@/lib/access/quote";
import type { RoleConfig } from "@/lib/access/types";
import type { LabelledFee } from "@/lib/modules/types";
import { formatLength } from "@/lib/sales/spans";
import { viewOf } from "@/lib/terms/views";
import { formatCount } from "@/lib/text/format";

interface RoleCardProps {
  role: RoleConfig;
  isFungible: boolean;
  fees?: readonly LabelledFee[];
  level?: 2 | 3;
}

/** A role as a member will read it. It needs no access on the chain, so it can preview a draft. */
export function RoleCard({ role, isFungible, fees = [], level = 3 }: RoleCardProps): ReactNode {
  const { name, terms, options, proofs, invitationOnly, maxConnections } = role;
  const { place } = useJobWords();
  const quote = quoteJoin({ offer: { terms, fees: fees.map(({ fee }) => fee) } });
  const badges = (
    <span className="flex flex-wrap gap-1.5">
      {invitationOnly && <Badge>By invitation</Badge>}
      {maxConnections ? <Badge>{formatCount(maxConnections, place)}</Badge> : null}
    </span>
  );
  return (
    <Card
      title={partName(name)}
      description={<Price terms={terms} options={options} />}
      action={badges}
      level={level}
    >
      <TermsSummary
        terms={terms}
        options={options}
        isFungible={isFungible}
        addedFees={quote.total - quote.amount - quote.deposit}
      />
      <ProofList proofs={proofs} />
      {quote.total > 0n && (
        <div className="rounded-lg bg-subtle p-4">
          <Receipt
            quote={quote}
            label={
              options?.stay
                ? formatLength(options.stay, options.stay.shortest)
                : viewOf(terms).paymentLabel(terms)
            }
            fees={fees}
          />
        </div>
      )}
    </Card>
  );
}
