import type { ContentList } from "@/lib/gate/content";
import { listContent } from "@/lib/server/db/contents";
import { fromDatabase } from "@/lib/server/db/database";
import { requireVisitor } from "@/lib/server/gate/visitor";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call): Promise<ContentList> => {
  const { scope, isHolder, holdings } = await requireVisitor(call, { readsAll: true });
  const roles = holdings.filter(({ admits }) => admits).map(({ role }) => role);
  if (!isHolder && roles.length === 0)
    throw new Refusal(403, "This is for members who are connected now.");
  const items = await fromDatabase((db) => listContent(db, scope, isHolder ? "all" : roles));
  return { deployment: scope.deployment, items };
});
