"use client";

import type { ReactNode } from "react";

import type { JoinProps } from "@/components/access/join/JoinSection";
import { Button } from "@/components/ui/Button";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useReceiptStyle } from "@/hooks/access/useReceiptStyle";
import { useBalance } from "@/hooks/useBalance";
import { useMoney } from "@/hooks/useMoney";
import { useWallet } from "@/hooks/useWallet";
import type { Entry, Obstacle } from "@/lib/access/entry";
import { changeRole, join, requestConnection } from "@/lib/access/join";
import type { Quote } from "@/lib/access/quote";
import type { Offer } from "@/lib/access/types";

interface JoinActionProps extends JoinProps {
  offer: Offer;
  entry: Entry;
  quote: Quote;
  startTime: bigint | undefined;
  /** What is wrong with the form, if anything. */
  formFault: string | false | undefined;
}

const REASONS: Record<Obstacle, string> = {
  private: "This access takes no new members for now.",
  unsettled: "Your last connection still holds money. You can join once that is paid out.",
  isAgent: "You are the third party in these terms, so you can't also be a member.",
  holderIsAgent: "The holder is also the third party in these terms, and must change them first.",
  module: "The holder's list of who may join keeps this account out.",
  proofs: "This account doesn't meet the requirements yet.",
  invitationOnly: "This role is by invitation. Send the holder your address.",
  needsApproval: "Waiting for the holder's approval.",
  awaitsOperator: "The operator has not accepted these terms yet.",
  noCover: "The operator has no cover left for another member. Try again later.",
  full: "Every seat is taken. Try again when one is free.",
};

const LOOK = { type: "submit", size: "lg", fullWidth: true } as const;

/** The checkout's one button: connect, ask or pay, or why none of those can work. */
export function JoinAction(props: JoinActionProps): ReactNode {
  const { access, connection, offer, entry, quote, startTime, formFault } = props;
  const { obstacle, vacate } = entry;
  const { currency, amount, total } = quote;
  const ref = useAccessRef(access.id);
  const { account, connect } = useWallet();
  const money = useMoney(currency);
  const style = useReceiptStyle(quote);
  const balance = useBalance(currency).data;

  if (!account) {
    return (
      <Button size="lg" fullWidth onClick={connect} disabledReason={obstacle && REASONS[obstacle]}>
        Connect to join
      </Button>
    );
  }

  const isSwitch = connection?.status === "open";
  const hasAsked = connection?.status === "requested" && connection.role === offer.role;
  if (obstacle === "needsApproval" && !hasAsked && !isSwitch) {
    return (
      <div className="space-y-2">
        <WriteButton
          {...LOOK}
          id={`ask-${access.id}`}
          label="Ask to join"
          doneMessage="Your request is sent"
          call={requestConnection({ ...ref, account, role: offer.role, startTime })}
          disabledReason={formFault}
        />
        <p className="text-center text-[13px] text-muted">
          The holder approves each member. You pay only after that.
        </p>
      </div>
    );
  }

  const shortfall =
    money &&
    balance !== undefined &&
    balance < total &&
    `You have ${money(balance)}. Add ${money(total - balance)} to your wallet.`;
  const blocked =
    obstacle && REASONS[obstacle === "needsApproval" && isSwitch ? "invitationOnly" : obstacle];
  const free = isSwitch ? "Switch for free" : "Join for free";
  const paid = `Pay ${money?.(total, style) ?? ""}`;
  return (
    <WriteButton
      {...LOOK}
      id={`join-${access.id}`}
      label={isSwitch ? "Change role" : "Join"}
      doneMessage={isSwitch ? "Your role is changed" : "You have joined"}
      call={() => (isSwitch ? changeRole : join)({ ...ref, offer, amount, startTime, vacate })}
      disabledReason={blocked || formFault || shortfall}
      onSuccess={() => window.scrollTo({ top: 0 })}
    >
      {total === 0n ? free : paid}
    </WriteButton>
  );
}
