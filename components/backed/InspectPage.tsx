"use client";

import { ScanSearch } from "lucide-react";
import { useState, type ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";
import { Card } from "@/components/ui/Card";
import { EmptyState } from "@/components/ui/EmptyState";
import { PageHeader } from "@/components/ui/PageHeader";
import { QueryState } from "@/components/ui/QueryState";
import { TextField } from "@/components/ui/TextField";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { inspectStakedToken } from "@/lib/backed/inspect";
import { readAddress, sameAddress } from "@/lib/chain/address";
import { readTokenId } from "@/lib/nfts/tokenId";

import { InspectResult } from "./InspectResult";

interface Fields {
  collection: string;
  id: string;
  currency: string;
}

export function InspectPage({ initial }: { initial: Fields }): ReactNode {
  const { BackedNFT, HexTransferable } = useDeployment().contracts;
  const [fields, setFields] = useState(initial);
  const address = readAddress(fields.collection);
  const id = readTokenId(fields.id);
  const currency = readAddress(fields.currency);
  const isReady = address && id !== undefined && (currency || !fields.currency.trim());
  const query = useChainRead(
    ["inspect", address, id, currency],
    isReady && ((client) => inspectStakedToken(client, { address, id, currency })),
  );

  const ours = [{ name: "Backed NFTs", address: BackedNFT }];
  if (HexTransferable) ours.push({ name: "HEX stakes", address: HexTransferable });

  function change(changed: Partial<Fields>): void {
    const next = { ...fields, ...changed };
    setFields(next);
    // Keeps the address bar a link to this result.
    history.replaceState(
      null,
      "",
      `?${new URLSearchParams(Object.entries(next).filter(([, text]) => text))}`,
    );
  }

  return (
    <>
      <PageHeader
        title="Inspect an NFT"
        description="Any NFT can say that it holds money (ERC-4353). See what one claims, and how much of that can be checked."
      />
      <div className="grid items-start gap-6 lg:grid-cols-[28rem_minmax(0,1fr)]">
        <Card>
          <AddressField
            label="Collection"
            suggestions={ours}
            value={fields.collection}
            onChange={(collection) => change({ collection })}
          />
          <TextField
            label="Token id"
            inputMode="numeric"
            error={
              fields.id.trim() && id === undefined && "A token id is a whole number, such as 7."
            }
            value={fields.id}
            onChange={(text) => change({ id: text })}
          />
          <AddressField
            label="Currency"
            optional
            suggestions={[]}
            hint="An ERC-20's address, for a collection that does not name its currency."
            value={fields.currency}
            onChange={(text) => change({ currency: text })}
          />
        </Card>
        <div aria-live="polite" className="min-w-0">
          {isReady ? (
            <QueryState query={query}>
              {(inspection) => (
                <InspectResult
                  inspection={inspection}
                  isOurs={ours.some((own) => sameAddress(own.address, address))}
                  href={sameAddress(address, BackedNFT) ? `/backed/${id}` : undefined}
                />
              )}
            </QueryState>
          ) : (
            <EmptyState icon={ScanSearch} title="Enter a collection and a token id">
              It only reads the chain. You need no wallet.
            </EmptyState>
          )}
        </div>
      </div>
    </>
  );
}
