import { MAX_CHECK_IN_PAGE_SIZE } from "@/lib/gate/door";
import { listCheckIns } from "@/lib/server/db/checkIns";
import { fromDatabase } from "@/lib/server/db/database";
import { requireHolder } from "@/lib/server/gate/visitor";
import { readCount } from "@/lib/server/http/params";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call) => {
  const before = readCount(call.url, "before", Number.MAX_SAFE_INTEGER);
  const pageSize = readCount(call.url, "pageSize", MAX_CHECK_IN_PAGE_SIZE) ?? 100;
  const { scope, holder } = await requireHolder(call);
  return fromDatabase((db) => listCheckIns(db, { ...scope, holder }, { before, pageSize }));
});
