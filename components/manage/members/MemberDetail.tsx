"use client";

import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import { ConnectionCards } from "@/components/connections/ConnectionCards";
import { RequestActions } from "@/components/manage/requests/RequestActions";
import { AnswersCard } from "@/components/questions/AnswersCard";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";

interface MemberDetailProps extends TabProps {
  account: Address;
  number?: number;
  onBack: () => void;
}

/** An account's connections with the holder's moves. It reads the chain, so it needs no indexer. */
export function MemberDetail({ access, account, number, onBack }: MemberDetailProps): ReactNode {
  const { buyer } = useJobWords();
  const isHolder = sameAddress(useWallet().account, access.holder);
  // The button that led here is hidden now, and may have been far down the list.
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.querySelector("button")?.focus(), [account]);

  return (
    <div ref={root} className="max-w-3xl space-y-4">
      <Button variant="ghost" size="sm" onClick={onBack}>
        <ArrowLeft aria-hidden className="size-4" />
        All {buyer}s
      </Button>
      <AnswersCard accessId={access.id} account={account} />
      <ConnectionCards
        access={access}
        account={account}
        first={number}
        description={<AddressLabel address={account} full />}
        actionFor={(connection) =>
          isHolder &&
          connection.status === "requested" && (
            <RequestActions access={access} request={connection} canApprove />
          )
        }
      />
    </div>
  );
}
