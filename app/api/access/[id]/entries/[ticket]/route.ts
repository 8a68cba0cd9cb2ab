import { formatSeat, readSeat } from "@/lib/door/ticketPass";
import { fromDatabase } from "@/server/db/database";
import { requireDoorkeeper } from "@/server/door/doorkeeper";
import { undoEntry } from "@/server/door/entries";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";

export const DELETE = route<{ id: string; ticket: string }>("door", async (call) => {
  const seat = readSeat(call.params.ticket);
  if (!seat) throw new Refusal(400, "A ticket's number is two whole numbers, such as 12-3.");
  const { scope } = await requireDoorkeeper(call);
  if (await fromDatabase((db) => undoEntry(db, scope, seat))) return seat;
  throw new Refusal(404, `Ticket ${formatSeat(seat)} has not been let in.`);
});
