import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import type { StakeInspection } from "@/lib/backed/inspect";

import { describeVerdict, listDoubts } from "./verdicts";

interface InspectResultProps {
  inspection: StakeInspection;
  /** Whether it is one of this deployment's collections, whose code is known. */
  isOurs: boolean;
  /** The token's own page, if it has one. */
  href?: string;
}

export function InspectResult({ inspection, isOurs, href }: InspectResultProps): ReactNode {
  const { hasCode, isErc721, declaresErc4353, claim } = inspection;
  const verdict = describeVerdict(inspection, isOurs);
  const isAssumed = claim?.currencySource === "assumed";

  return (
    <Card title="Result">
      <Notice tone={verdict.tone} title={verdict.title}>
        {verdict.text}
      </Notice>
      {hasCode && (
        <div>
          <h3 className="mb-3 text-sm font-medium">Read from the chain</h3>
          <Details className="wrap-anywhere">
            <Detail label="ERC-721">{isErc721 ? "Declared" : "Not declared"}</Detail>
            <Detail label="ERC-4353">
              {declaresErc4353
                ? "Declared"
                : claim
                  ? "Answers, but is not declared"
                  : "Not supported"}
            </Detail>
            {claim?.owner && (
              <Detail label="Owner">
                <AddressLabel address={claim.owner} />
              </Detail>
            )}
            {claim && claim.verdict !== "empty" && (
              <>
                <Detail
                  label="This token claims"
                  hint={
                    isAssumed &&
                    `It names no currency, so ETH is assumed. The raw figure is ${claim.amount}.`
                  }
                >
                  <Amount value={claim.amount} currency={claim.currency} />
                </Detail>
                {claim.totalClaimed !== undefined && (
                  <Detail label="All its tokens claim">
                    <Amount value={claim.totalClaimed} currency={claim.currency} />
                  </Detail>
                )}
                {claim.found !== undefined && (
                  <Detail label={claim.foundIn === "hex" ? "HEX records" : "The contract holds"}>
                    <Amount value={claim.found} currency={claim.currency} />
                  </Detail>
                )}
              </>
            )}
          </Details>
        </div>
      )}
      {claim && claim.verdict !== "empty" && (
        <div className="text-sm">
          <h3 className="font-medium">Not verified</h3>
          <ul className="mt-2 list-disc space-y-1 pl-5 text-muted">
            {listDoubts(claim, isOurs).map((doubt) => (
              <li key={doubt}>{doubt}</li>
            ))}
          </ul>
        </div>
      )}
      {href && claim?.owner && (
        <ButtonLink href={href} variant="secondary" size="sm">
          Open this token
        </ButtonLink>
      )}
    </Card>
  );
}
