import type { Address } from "viem";

import { getAccess } from "@/lib/access/access";
import { accessTitle } from "@/lib/access/names";
import { type RosterEntry, walkRoster } from "@/lib/access/roster";
import type { DoorList, ListedGuest } from "@/lib/door/schemas";
import { decodeTicketPass, formatSeat, hashTicketCode } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { listUnits } from "@/lib/sales/units";
import { findSettings, saveSettings } from "@/server/access/settings";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import type { HolderScope } from "@/server/db/scope";
import { listAllEntries } from "@/server/door/entries";
import { issuePasses } from "@/server/door/ticketPasses";
import { settleEntries } from "@/server/door/usedSeats";
import { fromChain } from "@/server/http/refusal";
import { listNames } from "@/server/people/people";
import type { TeamMember } from "@/server/team/rights";
import { readNow, readStanding } from "@/server/visitors/standing";

/** Everyone whose time is not over, from the chain's roster. It holds nothing from which a pass could be made. */
export async function makeDoorList({ scope, account: keeper }: TeamMember): Promise<DoorList> {
  const [client, { contracts }] = [getChainClient(), getDeployment()];
  const ref = { contracts, accessId: scope.accessId };
  const [access, now, roster] = await Promise.all([
    fromChain(getAccess(client, ref)),
    readNow(),
    fromChain(Array.fromAsync(walkRoster(client, ref))),
  ]);
  const roles = new Map(access?.roles.map((role) => [role.id, role]));
  const open = roster.filter(
    ({ status, end, role }) =>
      status === "open" && end > now && roles.get(role)?.cancelledAt === undefined,
  );
  const isTicket = ({ role }: RosterEntry): boolean => roles.get(role)?.options?.date !== undefined;
  const tickets = open.filter(isTicket).flatMap((entry) =>
    listUnits({ first: entry.firstSeat, count: entry.quantity }).map((seat) => ({
      ...entry,
      seat,
    })),
  );
  const entered = await readEntered(scope, tickets);

  return fromDatabase(async (db) => {
    const { oneEntry, hasDoor } = await findSettings(db, scope);
    if (!hasDoor) await saveSettings(db, scope, { hasDoor: true });
    const names = await listNames(db, scope);
    const guestOf = ({ account, role, start, end }: RosterEntry): ListedGuest => ({
      account,
      role,
      name: names.get(account) ?? "",
      start: Number(start),
      end: Number(end),
    });
    // Each ticket gets its code now, so that a pass which is first fetched in the queue is on the list.
    const passes = await issuePasses(db, scope, tickets);
    return {
      title: accessTitle(scope.accessId, decodeMetadata(access?.uri ?? "")?.name),
      oneEntry,
      keeper,
      now: Number(now),
      roles: [...roles.values()].map(({ id, name, terms, options }) => ({
        id,
        name,
        sold: { model: terms.model, options },
      })),
      guests: [
        ...passes.map(({ serial, seat, pass, ...entry }) => ({
          ...guestOf({ ...entry, serial }),
          ticket: { serial, seat },
          hash: hashTicketCode(decodeTicketPass(pass)?.code ?? ""),
          enteredAt: entered.get(formatSeat({ serial, seat })),
        })),
        ...open.filter((entry) => !isTicket(entry)).map(guestOf),
      ],
    };
  });
}

/** When each ticket was let in, after moving the entries of those that have changed hands since. */
async function readEntered(
  scope: HolderScope,
  tickets: readonly (Seat & { account: Address })[],
): Promise<Map<string, number>> {
  const owners = new Map(tickets.map((ticket) => [formatSeat(ticket), ticket.account]));
  let entries = await fromDatabase((db) => listAllEntries(db, scope));
  const givers = new Set(
    entries
      .filter((entry) => (owners.get(formatSeat(entry)) ?? entry.account) !== entry.account)
      .map(({ account }) => account),
  );
  for (const giver of givers)
    await settleEntries(
      scope,
      giver,
      (await readStanding(scope.accessId, giver, { readsAll: true })).holdings,
    );
  if (givers.size > 0) entries = await fromDatabase((db) => listAllEntries(db, scope));
  return new Map(entries.map((entry) => [formatSeat(entry), entry.at]));
}
