"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { StakeForm } from "@/components/staking/stake/StakeForm";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { StakeNotes } from "@/hooks/staking/useStakerView";
import { useSeenTerms } from "@/hooks/ui/useSeenTerms";
import { getNftCollection } from "@/lib/nfts/nfts";
import type { Pool } from "@/lib/staking/pools";
import { shortAddress } from "@/lib/text/format";

/** What staking costs the owner of one of Latchkey's own NFTs. */
const WARNINGS = [
  [
    "AccessRegistry",
    "While an access is staked you can't manage it or withdraw its earnings, and its deadlines keep running. A stage that you don't deliver is refunded, and a dispute that you don't answer falls back to its terms.",
  ],
  [
    "BackedNFT",
    "Staking a backed NFT removes its accessors, and you can't burn it until it is back.",
  ],
  [
    "HexTransferable",
    "You can't end a HEX stake while it is in a pool, and ending it more than 14 days late costs a part of it each day.",
  ],
] as const;

interface StakeCardProps {
  pool: Pool;
  account: Address;
  notes: StakeNotes;
}

export function StakeCard({ pool, account, notes }: StakeCardProps): ReactNode {
  const { collections } = pool;
  const { contracts } = useDeployment();
  const seen = useSeenTerms([pool.holdPeriod, pool.unbondingPeriod, pool.rewardPerSecond].join());
  const [chosen, choose] = useState<Address>();
  const collection = chosen && collections.includes(chosen) ? chosen : collections[0];
  const [, warning] = WARNINGS.find(([name]) => collection && contracts[name] === collection) ?? [];
  const { data: named } = useChainRead(
    ["nftCollections", collections],
    collections.length > 1 &&
      ((client) =>
        Promise.all(collections.map((address) => getNftCollection(client, { address })))),
    { isConstant: true },
  );
  const options = collections.map((value, index) => ({
    value,
    label: [named?.[index]?.name, shortAddress(value)].filter(Boolean).join(" · "),
  }));

  return (
    <Card title="Stake from your wallet">
      {options.length > 1 && (
        <Select label="Collection" options={options} value={collection} onChange={choose} />
      )}
      {warning && <Notice tone="warn">{warning}</Notice>}
      {collection ? (
        <StakeForm key={collection} {...{ pool, collection, account, notes, seen }} />
      ) : (
        <p className="text-sm text-muted">This pool takes no collection at present.</p>
      )}
    </Card>
  );
}
