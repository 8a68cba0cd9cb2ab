import type { PublicClient } from "viem";

import { partName } from "@/lib/access/names";
import { walkRoster, type RosterEntry } from "@/lib/access/roster";
import { hasBegun } from "@/lib/access/standing";
import type { Access, AccessContracts } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { stateOf } from "@/lib/connections/state";
import type { CsvCell } from "@/lib/csv/toCsv";
import { timeCell, type Table } from "@/lib/csv/table";
import { FOREVER } from "@/lib/trust/types";

export const MEMBER_HEADER = [
  ...["Account", "Role id", "Role", "Status", "Start (UTC)", "End (UTC)"],
  ...["Connection number", "Seats"],
];

export interface Roster {
  contracts: AccessContracts;
  access: Pick<Access, "id" | "roles">;
  /** The sales whose number has been used again, which only the indexer has. */
  replaced?: RosterEntry[];
}

/** The replaced sales, and then the latest request or connection under each number, from the chain. */
export async function tabulateMembers(client: PublicClient, roster: Roster): Promise<Table> {
  const members = await listMembers(client, roster);
  return { header: MEMBER_HEADER, rows: members.map(({ cells }) => cells) };
}

export async function listMembers(
  client: PublicClient,
  { contracts, access, replaced = [] }: Roster,
): Promise<{ entry: RosterEntry; cells: CsvCell[] }[]> {
  const { now } = await getChainHead(client);
  const roles = new Map(access.roles.map((role) => [role.id, role]));
  const entries = [...replaced];
  for await (const entry of walkRoster(client, { contracts, accessId: access.id }))
    entries.push(entry);

  const members = [];
  for (const entry of entries) {
    const { account, number, quantity, role, status, start, end } = entry;
    const { name = "", options, cancelledAt } = roles.get(role) ?? {};
    const state = stateOf({ ...entry, options, isCancelled: cancelledAt !== undefined }, now);
    const dates = hasBegun(status) ? [start, end] : [];
    const [from, to] = dates.map((time) => (time === FOREVER ? "never" : timeCell(time)));
    members.push({
      entry,
      cells: [account, role, partName(name), state.name, from, to, number, quantity],
    });
  }
  return members;
}
