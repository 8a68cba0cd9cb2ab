"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Loading } from "@/components/ui/Skeleton";
import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

const SendTickets = dynamic(
  () => import("@/components/events/SendTickets").then((file) => file.SendTickets),
  {
    loading: () => <Loading rows={3} />,
  },
);

interface TicketsCardProps {
  access: Access;
  account: Address;
  /** The account's open connections that are for a date. */
  tickets: readonly Connection[];
}

export function TicketsCard({ access, account, tickets }: TicketsCardProps): ReactNode {
  const count = tickets.reduce((sum, { quantity }) => sum + quantity, 0);
  const sendable = tickets.filter(({ options }) => options?.transferable);
  return (
    <Card
      title={count > 1 ? `Your ${count} tickets` : "Your ticket"}
      description="Each has a pass for the door, which you can save or print."
    >
      <div className="flex flex-wrap gap-2.5">
        <ButtonLink href={`/access/${access.id}/tickets`}>
          Show {count > 1 ? "passes" : "pass"}
        </ButtonLink>
        {sendable.length > 0 && (
          <DialogButton label="Send to a friend">
            {() => <SendTickets access={access} account={account} tickets={sendable} />}
          </DialogButton>
        )}
      </div>
    </Card>
  );
}
