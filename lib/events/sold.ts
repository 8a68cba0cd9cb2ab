import { walkRoster } from "@/lib/access/roster";
import type { AccessRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";

/** Tickets sold and kept, by role. A role's own count falls to 0 as its ended event is paid out. */
export async function countSold(
  client: ChainReader,
  ref: AccessRef,
): Promise<Record<number, number>> {
  const sold: Record<number, number> = {};
  for await (const { role, status, quantity } of walkRoster(client, ref)) {
    if (status === "open" || status === "expired") sold[role] = (sold[role] ?? 0) + quantity;
  }
  return sold;
}
