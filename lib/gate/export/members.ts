import type { PublicClient } from "viem";

import { partName } from "@/lib/access/names";
import { walkRoster } from "@/lib/access/roster";
import { hasBegun } from "@/lib/access/standing";
import type { Access, AccessContracts } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { timeCell, type Table } from "@/lib/gate/export/table";
import { FOREVER } from "@/lib/trust/types";

const HEADER = [
  ...["Account", "Role id", "Role", "Status", "Start (UTC)", "End (UTC)"],
  ...["Connection number", "Seats"],
];

/** The latest request or connection under each of each account's numbers. It needs no indexer. */
export async function tabulateMembers(
  client: PublicClient,
  { contracts, access }: { contracts: AccessContracts; access: Pick<Access, "id" | "roles"> },
): Promise<Table> {
  const { now } = await getChainHead(client);
  const names = new Map(access.roles.map(({ id, name }) => [id, partName(name)]));
  const rows: Table["rows"] = [];
  for await (const entry of walkRoster(client, { contracts, accessId: access.id })) {
    const { account, number, quantity, role, status, start, end } = entry;
    const openState = end <= now ? "lapsed" : start > now ? "booked" : "active";
    const dates = hasBegun(status) ? [start, end] : [];
    const [from, to] = dates.map((time) => (time === FOREVER ? "never" : timeCell(time)));
    const state = status === "open" ? openState : status;
    rows.push([account, role, names.get(role), state, from, to, number, quantity]);
  }
  return { header: HEADER, rows };
}
