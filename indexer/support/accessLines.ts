import type { Context } from "ponder:registry";
import { accessRole } from "ponder:schema";

import { findTerms, type Connection } from "@/indexer/support/accessConnections";
import { linesOfSale, type Line } from "@/lib/access/lines";
import type { ActivityRow } from "@/lib/access/rows";
import { itemsOfStay } from "@/lib/sales/stayPrices";
import { countUnits, currentUnit, placeOf } from "@/lib/sales/units";

/** What a sale's payment is made of, at the prices of its own moment. */
export async function findLines(
  context: Context,
  connection: Connection,
  sale: { quantity: number; price: bigint; duration: number; paid: bigint },
): Promise<ActivityRow["lines"]> {
  const { terms, model, options } = await findTerms(context, connection);
  if (model === "stream" || sale.paid === 0n) return null;

  const { accessId, role, start } = connection;
  const { quantity, duration } = sale;
  const [price, seats] = [BigInt(terms.price), BigInt(quantity)];
  let items: Line[] = [{ kind: "item", count: quantity, amount: price * seats }];
  if (options?.stay) {
    const { stay } = options;
    const stored = (await context.db.find(accessRole, { accessId, role }))?.seasons ?? [];
    const seasons = stored.map((season) => ({ ...season, price: BigInt(season.price) }));
    const first = currentUnit(placeOf(stay, undefined), start);
    const span = { first, count: countUnits(stay, BigInt(duration)) };
    items = itemsOfStay(price / BigInt(stay.shortest), { seasons, span, quantity });
  }
  const lines = linesOfSale(items, { ...sale, deposit: BigInt(terms.deposit) * seats });
  return lines.map((line) => ({ ...line, amount: `${line.amount}` }));
}
