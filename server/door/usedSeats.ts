import type { Address } from "viem";

import type { TicketEntry } from "@/lib/door/schemas";
import type { Holding, Seat } from "@/lib/guard/holdings";
import { fromDatabase } from "@/server/db/database";
import { takeTurn } from "@/server/db/queue";
import type { HolderScope } from "@/server/db/scope";
import { listSaleEntries, moveEntry } from "@/server/door/entries";
import { readStanding } from "@/server/visitors/standing";

const seatsOf = (holdings: readonly Holding[]): Seat[] =>
  holdings.flatMap(({ status, seats = [] }) => (status === "open" ? seats : []));

const has = (seats: readonly Seat[], { serial, seat }: Seat): boolean =>
  seats.some((one) => one.serial === serial && one.seat === seat);

/**
 * The entries of the sales that an account has tickets from. The chain hands on a sale's last seats,
 * and knows nothing of the door. So where a used seat has gone and its giver kept an unused one, the
 * entry first moves to that one.
 */
export async function settleEntries(
  scope: HolderScope,
  account: Address,
  holdings: readonly Holding[],
): Promise<TicketEntry[]> {
  const own = seatsOf(holdings);
  const serials = [...new Set(own.map(({ serial }) => serial))];
  if (serials.length === 0) return [];

  let entries = await fromDatabase((db) => listSaleEntries(db, scope, serials));

  const strays = entries.filter((entry) => (entry.account === account) !== has(own, entry));
  for (const giver of new Set(strays.map((entry) => entry.account))) {
    const kept =
      giver === account
        ? own
        : seatsOf((await readStanding(scope.accessId, giver, { readsAll: true })).holdings);
    entries = await fromDatabase((db) =>
      db.transaction(async (tx) => {
        await takeTurn(tx, `entries ${scope.accessId} ${giver}`);
        const used = await listSaleEntries(tx, scope, serials);
        for (const entry of used.filter((one) => one.account === giver && !has(kept, one))) {
          const unused = kept.find((one) => one.serial === entry.serial && !has(used, one));
          if (!unused) continue;
          await moveEntry(tx, scope, entry, unused);
          entry.seat = unused.seat;
        }
        return used;
      }),
    );
  }
  return entries;
}
