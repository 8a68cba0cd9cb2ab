"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { ExternalLink } from "@/components/ui/ExternalLink";
import { Notice } from "@/components/ui/Notice";
import { Time } from "@/components/ui/Time";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { BackedToken } from "@/lib/backed/reads";

export function TokenSummary({ token }: { token: BackedToken }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const now = useChainTime() ?? 0n;
  return (
    <Card>
      <dl>
        <dt className="text-[13px] text-muted">Holds</dt>
        <dd className="mt-1 text-3xl font-semibold tracking-tight">
          <Amount value={token.amount} currency={token.currency} />
        </dd>
      </dl>
      {token.accessorLimit > 0 ? (
        <Notice tone="warn" title="Shared: this amount can fall">
          The owner can let anyone draw on it, at any time. A transfer ends every permission and
          waits an hour after a draw. An offer to buy it that stands for longer is not protected.
        </Notice>
      ) : (
        <Notice tone="good" title="Locked: this amount cannot fall">
          Nothing leaves until the owner burns the token.
        </Notice>
      )}
      <Details>
        <Detail label="Owner">
          <AddressLabel address={token.owner} />
        </Detail>
        <Detail label="Can be burnt">
          {token.unlockTime > now ? (
            <>
              From <Time value={token.unlockTime} />
            </>
          ) : (
            "At any time"
          )}
        </Detail>
        {token.transferableAt > now && (
          <Detail label="Can be transferred">
            From <Time value={token.transferableAt} />
          </Detail>
        )}
        {token.uri && (
          <Detail label="Minter's link">
            <ExternalLink href={token.uri} />
          </Detail>
        )}
        <Detail label="Evidence">
          <Link href={`/inspect?collection=${address}&id=${token.id}`} className="link">
            Check the contract&apos;s balance
          </Link>
        </Detail>
      </Details>
    </Card>
  );
}
