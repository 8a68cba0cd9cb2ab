// A ticket's or a stay's price is held by the registry, out of its trust model's sight.
import type { Connection } from "@/lib/access/connection";
import type { FlowPart } from "@/lib/ui/types";

/** What is held for the trust model to decide, such as a security deposit. */
export function heldByModel({ sale, status, state }: Connection): bigint {
  return sale?.isEscrowed && status === "open" ? state.held - sale.price : state.held;
}

export function escrowFlow(connection: Connection): FlowPart[] {
  const deposit = heldByModel(connection);
  return [
    { label: "Price, held until the end", amount: connection.state.held - deposit, tone: "held" },
    { label: "Deposit", amount: deposit, tone: "neutral" },
  ];
}
