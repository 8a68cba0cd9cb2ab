import { findSettings, saveSettings } from "@/lib/server/db/accessSettings";
import { fromDatabase } from "@/lib/server/db/database";
import { questionsBody } from "@/lib/server/gate/bodies";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { requireHolder } from "@/lib/server/gate/visitor";
import { readAccessId } from "@/lib/server/http/params";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async ({ params }) => {
  const scope = { accessId: readAccessId(params.id), deployment: await nameDeployment() };
  return { items: (await fromDatabase((db) => findSettings(db, scope))).questions };
});

export const PUT = route<{ id: string }>("edit", async (call) => {
  const { scope } = await requireHolder(call);
  const { items } = await call.readBody(questionsBody);
  await fromDatabase((db) => saveSettings(db, scope, { questions: items }));
  return { items };
});
