import { fromDatabase } from "@/server/db/database";
import { listStaff } from "@/server/door/staff";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async (call) => {
  const { scope, holder } = await requireHolder(call);
  return { items: await fromDatabase((db) => listStaff(db, { ...scope, holder })) };
});
