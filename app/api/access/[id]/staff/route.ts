import { fromDatabase } from "@/server/db/database";
import { route } from "@/server/http/route";
import { listStaff } from "@/server/visitors/staff";
import { requireHolder } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async (call) => {
  const { scope, holder } = await requireHolder(call);
  return { items: await fromDatabase((db) => listStaff(db, { ...scope, holder })) };
});
