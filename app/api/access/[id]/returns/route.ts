import { zeroAddress } from "viem";

import { findSettings, saveSettings } from "@/lib/server/db/accessSettings";
import { fromDatabase } from "@/lib/server/db/database";
import { returnsBody } from "@/lib/server/gate/bodies";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { readStanding } from "@/lib/server/gate/standing";
import { requireHolder } from "@/lib/server/gate/visitor";
import { readAccessId } from "@/lib/server/http/params";
import { route } from "@/lib/server/http/route";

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
