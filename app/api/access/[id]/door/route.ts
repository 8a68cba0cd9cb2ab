import type { DoorPost } from "@/lib/door/door";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { requireDoorkeeper } from "@/server/door/doorkeeper";
import { judgePass } from "@/server/door/judgePass";
import { doorBody, doorSettingsBody } from "@/server/http/bodies";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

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
