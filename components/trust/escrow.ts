// A ticket's or a stay's price is held by the registry, out of its trust model's sight.
import type { FlowPart } from "@/components/ui/FlowBar";
import type { Connection } from "@/lib/access/connection";

export const ON_LEAVING_ESCROW =
  "How much of the price comes back depends on how long before the start you leave.";

export const ESCROW_TERMS = `The price is held until the end, and then goes to the holder. ${ON_LEAVING_ESCROW} If the holder cancels before the start, all of it comes back.`;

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
