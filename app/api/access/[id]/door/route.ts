import { doorBody } from "@/lib/server/gate/bodies";
import { judgePass } from "@/lib/server/gate/judgePass";
import { requireDoorkeeper } from "@/lib/server/gate/visitor";
import { route } from "@/lib/server/http/route";

export const GET = route<{ id: string }>("read", async (call) => {
  const { isHolder } = await requireDoorkeeper(call);
  return { as: isHolder ? "holder" : "staff" };
});

export const POST = route<{ id: string }>("door", async (call) => {
  const { pass } = await call.readBody(doorBody);
  return judgePass(await requireDoorkeeper(call), pass);
});
