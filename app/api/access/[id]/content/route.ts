import type { ContentList } from "@/lib/gate/content";
import { listContent } from "@/lib/server/db/contents";
import { fromDatabase } from "@/lib/server/db/database";
import { requireVisitor } from "@/lib/server/gate/visitor";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call): Promise<ContentList> => {
  const { scope, isHolder, check } = await requireVisitor(call);
  const role = isHolder ? "all" : check.role;
  if (role === null) throw new Refusal(403, "This is for members who are connected now.");
  const items = await fromDatabase((db) => listContent(db, scope, role));
  return { deployment: scope.deployment, items };
});
