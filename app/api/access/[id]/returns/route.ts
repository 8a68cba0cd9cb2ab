import { zeroAddress } from "viem";

import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { returnsBody } from "@/server/http/bodies";
import { readAccessId } from "@/server/http/params";
import { route } from "@/server/http/route";
import { readStanding } from "@/server/visitors/standing";
import { requireHolder } from "@/server/visitors/visitor";

export const GET = route<{ id: string }>("read", async ({ params }) => {
  const accessId = readAccessId(params.id);
  const [{ holder }, deployment] = await Promise.all([
    readStanding(accessId, zeroAddress),
    nameDeployment(),
  ]);
  const { returns } = await fromDatabase((db) => findSettings(db, { deployment, accessId }));
  return { items: returns?.holder === holder ? returns.urls : [] };
});

export const PUT = route<{ id: string }>("edit", async (call) => {
  const { scope, holder } = await requireHolder(call);
  const { items } = await call.readBody(returnsBody);
  await fromDatabase((db) => saveSettings(db, scope, { returns: { holder, urls: items } }));
  return { items };
});
