import { fromDatabase } from "@/lib/server/db/database";
import { listStaff } from "@/lib/server/db/staff";
import { requireHolder } from "@/lib/server/gate/visitor";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call) => {
  const { scope, holder } = await requireHolder(call);
  return { items: await fromDatabase((db) => listStaff(db, { ...scope, holder })) };
});
