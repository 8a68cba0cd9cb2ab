// What an access's connections hold for its holder, read from the chain and after fees.
import type { Address, PublicClient } from "viem";

import { getBareAccess } from "@/lib/access/access";
import { arrivingOf } from "@/lib/access/arriving";
import { getConnection } from "@/lib/access/connection";
import { walkRoster, type RosterEntry } from "@/lib/access/roster";
import { sumsOf } from "@/lib/access/sums";
import { SETTLE_BATCH_SIZE, type AccessRef } from "@/lib/access/types";
import { readerAt } from "@/lib/chain/readerAt";
import { DAY } from "@/lib/text/format";

/** Beyond these, the reading is too long to repeat on each block. */
const [MOST_IN_ROSTER, MOST_READS] = [5_000, SETTLE_BATCH_SIZE];

export interface Takings {
  /** The holder's if each connection runs its course. */
  held: bigint;
  /** Released by time, and collected by settling `due`. */
  ready: bigint;
  due: RosterEntry[];
  /** From streams that still run, as of `asOf`. */
  streams?: { flowed: bigint; perDay: bigint; asOf: bigint };
}

/** By currency. Undefined if the access has too many connections to read. */
export async function readTakings(
  client: PublicClient,
  { now, ...ref }: AccessRef & { now: bigint },
): Promise<Record<Address, Takings> | undefined> {
  const reader = readerAt(client, await client.getBlock());
  const access = await getBareAccess(reader, ref);
  if (!access || access.rosterLength > MOST_IN_ROSTER) return undefined;

  // Equal orders of tickets for one date come to the same, so one is read for all of them.
  const alike = new Map<string, [RosterEntry, ...RosterEntry[]]>();
  for await (const entry of walkRoster(reader, ref)) {
    const { account, number, role, status, end, held, firstSeat } = entry;
    if (held === 0n) continue;
    const isTicket = access.roles.some(({ id, options }) => id === role && options?.date);
    const key = (isTicket ? [role, status, end, held, firstSeat > 0] : [account, number]).join();
    if (!alike.get(key)?.push(entry)) alike.set(key, [entry]);
    if (alike.size > MOST_READS) return undefined;
  }

  const takings: Record<Address, Takings> = {};
  await Promise.all(
    [...alike.values()].map(async (entries) => {
      const [{ account, number }] = entries;
      const connection = await getConnection(reader, { ...ref, account, number, now });
      if (!connection) return;
      const { terms, status, asOf } = connection;
      const { ready, held } = sumsOf(connection);
      const total = (takings[terms.currency] ??= { held: 0n, ready: 0n, due: [] });
      total.held += held.holder * BigInt(entries.length);
      if (terms.model === "stream" && status === "open") {
        const streams = (total.streams ??= { flowed: 0n, perDay: 0n, asOf });
        streams.flowed += ready.holder;
        streams.perDay += arrivingOf(connection, (terms.rate * DAY) / terms.period);
      } else if (ready.holder > 0n) {
        total.ready += ready.holder * BigInt(entries.length);
        total.due.push(...entries);
      }
    }),
  );
  return takings;
}
