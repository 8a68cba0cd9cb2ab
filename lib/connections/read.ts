import { getBareAccess } from "@/lib/access/access";
import { getHoldings } from "@/lib/access/connection";
import type { ConnectionRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import type { Reading } from "@/lib/connections/deeds";
import { fullStateOf, type FullState } from "@/lib/connections/fullState";
import { getStandingOrder } from "@/lib/sales/orders";

/** A connection with its state. Undefined if there is none, or its access is gone. */
export async function readState(
  client: ChainReader,
  { number = 0, ...ref }: ConnectionRef & { now?: bigint },
): Promise<(Reading & { state: FullState }) | undefined> {
  const [access, holdings] = await Promise.all([
    getBareAccess(client, ref),
    getHoldings(client, ref),
  ]);
  const connection = holdings[number];
  if (!access || !connection) return undefined;

  const { terms, sale } = connection;
  const mayRenew = (terms.model === "oneTime" || terms.model === "stream") && !sale?.isEscrowed;
  const order = mayRenew ? await getStandingOrder(client, { ...ref, connection }) : undefined;
  const reading = { contracts: ref.contracts, access, connection, holdings, order };
  return { ...reading, state: fullStateOf(reading) };
}
