import type { ContentList } from "@/lib/content/content";
import { listContent } from "@/server/content/contents";
import { fromDatabase } from "@/server/db/database";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireVisitor } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async (call): Promise<ContentList> => {
  const { scope, isHolder, holdings } = await requireVisitor(call, { readsAll: true });
  const roles = holdings.filter(({ admits }) => admits).map(({ role }) => role);
  if (!isHolder && roles.length === 0)
    throw new Refusal(403, "This is for members who are connected now.");
  const items = await fromDatabase((db) => listContent(db, scope, isHolder ? "all" : roles));
  return { deployment: scope.deployment, items };
});
