import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { questionsBody } from "@/server/http/bodies";
import { readAccessId } from "@/server/http/params";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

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
