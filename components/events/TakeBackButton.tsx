"use client";

import type { ReactNode } from "react";

import { WriteButton } from "@/components/write/WriteButton";
import { useDeployment } from "@/hooks/config/useDeployment";
import type { TicketLink } from "@/lib/events/link";
import { cancelSignature } from "@/lib/relay/relayCall";

export function TakeBackButton({ link }: { link: TicketLink }): ReactNode {
  const { contracts } = useDeployment();
  const { nonce } = link.handOver.message;
  return (
    <WriteButton
      id={`take-back-${nonce}`}
      label="Take back"
      doneMessage="The link no longer works"
      variant="secondary"
      size="sm"
      call={cancelSignature({ contracts, nonce })}
    />
  );
}
