"use client";

import { ArrowLeft } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Address } from "viem";

import { ConnectionPanel } from "@/components/access/connection/ConnectionPanel";
import { RequestActions } from "@/components/access/manage/requests/RequestActions";
import type { TabProps } from "@/components/access/manage/types";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { useConnection } from "@/hooks/access/useConnection";

interface MemberDetailProps extends TabProps {
  account: Address;
  onBack: () => void;
}

/** One connection with the holder's moves. It reads the chain, so it needs no indexer. */
export function MemberDetail({ access, account, onBack }: MemberDetailProps): ReactNode {
  const connection = useConnection(access.id, account).data;
  // The button that led here is hidden now, and may have been far down the list.
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.querySelector("button")?.focus(), [account]);

  return (
    <div ref={root} className="max-w-3xl space-y-4">
      <Button variant="ghost" size="sm" onClick={onBack}>
        <ArrowLeft aria-hidden className="size-4" />
        All members
      </Button>
      <Card
        title="A member's connection"
        description={<AddressLabel address={account} full />}
        action={
          connection?.status === "requested" && (
            <RequestActions access={access} request={connection} canApprove />
          )
        }
      >
        <ConnectionPanel access={access} account={account} />
      </Card>
    </div>
  );
}
