import { fromDatabase } from "@/lib/server/db/database";
import { undoEntry } from "@/lib/server/db/entries";
import { requireDoorkeeper } from "@/lib/server/gate/visitor";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { formatSeat, readSeat } from "@/lib/tickets/ticketPass";

export const DELETE = route<{ id: string; ticket: string }>("door", async (call) => {
  const seat = readSeat(call.params.ticket);
  if (!seat) throw new Refusal(400, "A ticket's number is two whole numbers, such as 12-3.");
  const { scope } = await requireDoorkeeper(call);
  if (await fromDatabase((db) => undoEntry(db, scope, seat))) return seat;
  throw new Refusal(404, `Ticket ${formatSeat(seat)} has not been let in.`);
});
