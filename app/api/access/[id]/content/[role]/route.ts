import { registryOf } from "@/lib/access/codec";
import { getChainClient } from "@/lib/server/chainClient";
import { saveContent } from "@/lib/server/db/contents";
import { fromDatabase } from "@/lib/server/db/database";
import { getDeployment } from "@/lib/server/deployment";
import { contentBody } from "@/lib/server/gate/bodies";
import { requireHolder } from "@/lib/server/gate/visitor";
import { readRole } from "@/lib/server/http/params";
import { fromChain, Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";

export const PUT = route<{ id: string; role: string }>("edit", async (call) => {
  const role = readRole(call.params.role);
  const { scope } = await requireHolder(call);
  const edit = await call.readBody(contentBody);

  const registry = registryOf(getDeployment().contracts);
  const roles = await fromChain(
    getChainClient().readContract({
      ...registry,
      functionName: "getRoles",
      args: [scope.accessId],
    }),
  );
  if (!roles.some(({ config }) => config.id === role)) {
    throw new Refusal(404, `Access ${scope.accessId} has no role ${role}.`);
  }

  const saved = await fromDatabase((db) => saveContent(db, scope, { ...edit, role }));
  if (saved) return saved;
  throw new Refusal(409, "This content was changed elsewhere since you began. Nothing was saved.");
});
