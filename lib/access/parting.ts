// What ending a connection early comes to.
import type { Address } from "viem";

import { getConnection, type Connection } from "@/lib/access/connection";
import { previewConnection, type Preview } from "@/lib/access/preview";
import type { ConnectionRef } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import type { ChainReader } from "@/lib/chain/reader";
import { quoteDeductions } from "@/lib/modules/fees";

/** What ending a connection early comes to, in one currency. */
export interface Parting {
  currency: Address;
  /** Back to the member, out of what is held. */
  returned: bigint;
  /** On a removal: what the holder pays the member on top. */
  refund: bigint;
  /** What reaches the holder's earnings in the same transaction, at the least. */
  earned: bigint;
}

/** The connection's currency first, and a second entry if time paid for under earlier terms is in another. */
function quoteParting({ terms, earlier, fees }: Connection, preview: Preview): Parting[] {
  const legs = [{ currency: terms.currency, ...preview }];
  if (earlier) legs.push({ ...preview, ...preview.earlier, currency: earlier.terms.currency });

  const totals: Parting[] = [];
  for (const [index, { currency, toMember, toHolder, refund }] of legs.entries()) {
    let total = totals.find((one) => sameAddress(one.currency, currency));
    if (!total) totals.push((total = { currency, returned: 0n, refund: 0n, earned: 0n }));
    total.returned += toMember;
    total.refund += refund;
    // The fees that earlier terms pinned can't be read, so what those earn is not counted on.
    if (index === 0)
      total.earned = quoteDeductions({ fees, currency, released: toHolder }).toHolder;
  }
  return totals;
}

/** Reads a connection, and what ending it at `now` would come to. It throws if there is none. */
export async function previewParting(
  client: ChainReader,
  request: ConnectionRef & { action: "leave" | "remove"; now?: bigint },
): Promise<{ connection: Connection; preview: Preview; partings: Parting[] }> {
  const connection = await getConnection(client, request);
  if (!connection) throw new RangeError(`${request.account} has no such connection.`);
  const preview = await previewConnection(client, { ...request, now: connection.asOf });
  return { connection, preview, partings: quoteParting(connection, preview) };
}

export interface LeavingQuote {
  partings: Parting[];
  /** For `leave`: a ticket's or a stay's refund as it stands, and 0 for any other connection. */
  minRefund: bigint;
}

/** What a member gets back by leaving. `now` defaults to the latest block's time. */
export async function quoteLeaving(
  client: ChainReader,
  ref: ConnectionRef & { now?: bigint },
): Promise<LeavingQuote> {
  const { connection, partings } = await previewParting(client, { ...ref, action: "leave" });
  // A ticket's or a stay's refund falls in steps, and a member who misses one must choose again.
  // A stream's falls by the second, so refusing a late exit would only cost its member more.
  const minRefund = connection.sale?.isEscrowed ? (partings[0]?.returned ?? 0n) : 0n;
  return { partings, minRefund };
}
