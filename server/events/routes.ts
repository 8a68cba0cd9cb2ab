import { formatSeat } from "@/lib/door/ticketPass";
import { ticketPassSchema } from "@/lib/events/schemas";
import { listOf } from "@/lib/http/schemas";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { issuePasses } from "@/server/door/ticketPasses";
import { settleEntries } from "@/server/door/usedSeats";
import { route } from "@/server/http/route";
import { readNow } from "@/server/visitors/standing";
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
      const now = await readNow();
      const seats = holdings
        .filter(({ status, end }) => status === "open" && end > now)
        .flatMap(({ role, seats = [] }) => seats.map((seat) => ({ ...seat, role, account })));

      const passes = await fromDatabase((db) => issuePasses(db, scope, seats));
      const entries = await settleEntries(scope, account, holdings);
      const times = new Map(entries.map((entry) => [formatSeat(entry), entry.at]));
      const items = passes.map(({ serial, seat, role, pass }) => ({
        serial,
        seat,
        role,
        pass,
        usedAt: times.get(formatSeat({ serial, seat })),
      }));
      return { items };
    },
  }),
];
