import { getChainHead } from "@/lib/chain/time";
import { encodeTicketPass, formatSeat } from "@/lib/door/ticketPass";
import { ticketPassSchema, type TicketPass } from "@/lib/events/schemas";
import { listOf } from "@/lib/http/schemas";
import { atAccess } from "@/server/access/params";
import { getChainClient } from "@/server/chain/chainClient";
import { fromDatabase } from "@/server/db/database";
import { issueCodes } from "@/server/door/ticketPasses";
import { settleEntries } from "@/server/door/usedSeats";
import { fromChain } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { anyVisitor } from "@/server/visitors/visitor";

export const eventRoutes = [
  route({
    name: "POST /api/access/{id}/tickets",
    summary: "The passes of the account's tickets",
    limit: "guests",
    by: anyVisitor,
    params: atAccess,
    answer: listOf(ticketPassSchema),
    async handle({ caller }) {
      const { scope, account, holdings } = caller;
      const { now } = await fromChain(getChainHead(getChainClient()));
      const seats = holdings
        .filter(({ status, end }) => status === "open" && end > now)
        .flatMap(({ role, seats = [] }) => seats.map((seat) => ({ ...seat, role })));

      const rows = await fromDatabase((db) => issueCodes(db, scope, { account, seats }));
      const codes = new Map(rows.map((row) => [formatSeat(row), row.code]));
      const entries = await settleEntries(caller, account, holdings);
      const times = new Map(entries.map((entry) => [formatSeat(entry), entry.at]));
      const items = seats.flatMap((seat): TicketPass | [] => {
        const code = codes.get(formatSeat(seat));
        const usedAt = times.get(formatSeat(seat));
        return code ? { ...seat, usedAt, pass: encodeTicketPass(scope.accessId, code) } : [];
      });
      return { items };
    },
  }),
];
