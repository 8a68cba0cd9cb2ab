import { registryOf } from "@/lib/access/codec";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { saveContent } from "@/server/content/contents";
import { fromDatabase } from "@/server/db/database";
import { contentBody } from "@/server/http/bodies";
import { readRole } from "@/server/http/params";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { requireHolder } from "@/server/visitors/visitor";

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
