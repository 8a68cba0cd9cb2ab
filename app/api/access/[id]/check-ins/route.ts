import { MAX_CHECK_IN_PAGE_SIZE } from "@/lib/door/door";
import { fromDatabase } from "@/server/db/database";
import { listCheckIns } from "@/server/door/checkIns";
import { readCount } from "@/server/http/params";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async (call) => {
  const before = readCount(call.url, "before", Number.MAX_SAFE_INTEGER);
  const pageSize = readCount(call.url, "pageSize", MAX_CHECK_IN_PAGE_SIZE) ?? 100;
  const { scope, holder } = await requireHolder(call);
  return fromDatabase((db) => listCheckIns(db, { ...scope, holder }, { before, pageSize }));
});
