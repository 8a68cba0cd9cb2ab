import type { Address } from "viem";

import type { Connection } from "@/lib/access/connection";
import type { ConnectionStatus } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { getEntryTerms, type Terms } from "@/lib/trust/models";
import type { Party } from "@/lib/trust/types";

/** The side that `viewer` is on in a connection, if any. */
export function partyOf(
  viewer: Address | undefined,
  { account, holder, terms }: { account: Address; holder: Address; terms: Terms },
): Party | undefined {
  if (sameAddress(viewer, account)) return "member";
  if (sameAddress(viewer, holder)) return "holder";
  return sameAddress(viewer, getEntryTerms(terms).agent) ? "agent" : undefined;
}

/** False for a request, whether it waits or was dropped. */
export function hasBegun(status: ConnectionStatus): boolean {
  return !["none", "requested", "cancelled", "declined"].includes(status);
}

/** When a connection first let its member in. After a renewal on new terms, `state.start` is where those begin. */
export function startOf({ state, earlier }: Connection): bigint {
  return (earlier?.state ?? state).start;
}
