import type { Address } from "viem";

import type { Connection } from "@/lib/access/connection";
import type { Access } from "@/lib/access/types";

export interface TicketsCardProps {
  access: Access;
  account: Address;
  /** The account's open connections that are for a date. */
  tickets: readonly Connection[];
}
