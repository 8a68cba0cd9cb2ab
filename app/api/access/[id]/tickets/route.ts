import { getChainHead } from "@/lib/chain/time";
import { encodeTicketPass, formatSeat, type TicketPass } from "@/lib/door/ticketPass";
import { getChainClient } from "@/server/chain/chainClient";
import { fromDatabase } from "@/server/db/database";
import { issueCodes } from "@/server/door/ticketPasses";
import { fromChain } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireVisitor } from "@/server/visitors/visitor";

export const POST = route<{ id: string }>("guests", async (call) => {
  const { scope, account, holdings } = await requireVisitor(call, { readsAll: true });
  const { now } = await fromChain(getChainHead(getChainClient()));
  const seats = holdings
    .filter(({ status, end }) => status === "open" && end > now)
    .flatMap(({ role, seats = [] }) => seats.map((seat) => ({ ...seat, role })));

  const rows = await fromDatabase((db) => issueCodes(db, scope, { account, seats }));
  const codes = new Map(rows.map((row) => [formatSeat(row), row.code]));
  const items = seats.flatMap((seat): TicketPass | [] => {
    const code = codes.get(formatSeat(seat));
    return code ? { ...seat, pass: encodeTicketPass(scope.accessId, code) } : [];
  });
  return { items };
});
