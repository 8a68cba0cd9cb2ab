"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import type { Slots } from "@/components/access/jobPages";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Loading } from "@/components/ui/Skeleton";

const SendTickets = dynamic(
  () => import("@/components/events/SendTickets").then((file) => file.SendTickets),
  {
    loading: () => <Loading rows={3} />,
  },
);

export function TicketsCard({ access, account, open }: Slots["purchase"]): ReactNode {
  const tickets = open.filter(({ options }) => options?.date);
  if (tickets.length === 0) return null;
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
