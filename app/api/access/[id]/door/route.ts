import type { DoorPost } from "@/lib/gate/door";
import { findSettings, saveSettings } from "@/lib/server/db/accessSettings";
import { fromDatabase } from "@/lib/server/db/database";
import { doorBody, doorSettingsBody } from "@/lib/server/gate/bodies";
import { judgePass } from "@/lib/server/gate/judgePass";
import { requireDoorkeeper, requireHolder } from "@/lib/server/gate/visitor";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call): Promise<DoorPost> => {
  const { isHolder, scope } = await requireDoorkeeper(call);
  const { oneEntry } = await fromDatabase((db) => findSettings(db, scope));
  return { as: isHolder ? "holder" : "staff", oneEntry };
});

export const PUT = route<{ id: string }>("edit", async (call) => {
  const { scope } = await requireHolder(call);
  const settings = await call.readBody(doorSettingsBody);
  await fromDatabase((db) => saveSettings(db, scope, settings));
  return settings;
});

export const POST = route<{ id: string }>("door", async (call) => {
  const doorkeeper = await requireDoorkeeper(call);
  const { pass } = await call.readBody(doorBody);
  return judgePass(doorkeeper, pass);
});
