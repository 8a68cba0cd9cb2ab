import type { Address, PublicClient } from "viem";

import { detailsOf, MAX_GUESTS_ASKED } from "@/lib/door/guests";
import type { GuestDetails } from "@/lib/door/schemas";
import { listMembers, MEMBER_HEADER, type Roster } from "@/lib/exports/members";
import { timeCell, type Table } from "@/lib/csv/table";
import { inBatches } from "@/lib/tx/batches";

/** The members' table, with who came in, their names and a column for each question that anyone answered. */
export async function tabulateGuests(
  client: PublicClient,
  roster: Roster,
  askAbout: (accounts: Address[]) => Promise<GuestDetails>,
): Promise<Table> {
  const guests = [];
  const all = await listMembers(client, roster);
  const byAccount = Map.groupBy(
    all.map(({ entry }) => entry),
    ({ account }) => account,
  );
  for (const members of inBatches(all, MAX_GUESTS_ASKED)) {
    const details = await askAbout(members.map(({ entry }) => entry.account));
    guests.push(
      ...members.map(({ entry, cells }) => ({
        cells,
        ...detailsOf(details, entry, byAccount.get(entry.account) ?? []),
      })),
    );
  }

  const labels = [...new Set(guests.flatMap(({ answers }) => answers.map(({ label }) => label)))];
  const rows = guests.map(({ cells, answers, entries, person }) => [
    ...cells,
    entries.length,
    entries[0] && timeCell(BigInt(entries[0].at)),
    ...[person?.name, person?.email],
    ...labels.map((wanted) => answers.find(({ label }) => label === wanted)?.value),
  ]);
  return {
    header: [
      ...MEMBER_HEADER,
      "Tickets let in",
      "First let in (UTC)",
      "Name given",
      "Email given",
      ...labels,
    ],
    rows,
  };
}
