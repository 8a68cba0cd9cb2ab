import { getChainClient } from "@/lib/server/chainClient";
import { fromDatabase } from "@/lib/server/db/database";
import { findLead } from "@/lib/server/db/leads";
import { getDeployment } from "@/lib/server/deployment";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { checkHealth } from "@/lib/server/health";
import { logUnavailable, route } from "@/lib/server/http/route";
import { getSettings } from "@/lib/server/settings";

export const dynamic = "force-dynamic";

export const GET = route("health", async ({ request, headers }) => {
  const parts = {
    client: getChainClient(),
    deployment: getDeployment(),
    indexerUrl: getSettings().indexerUrl,
    findRows: nameDeployment,
    findLead: () => fromDatabase((db) => findLead(db, getDeployment())),
  };
  const causes: unknown[] = [];
  const health = await checkHealth(parts, (error) => causes.push(error));
  if (!health.ready) logUnavailable(request, JSON.stringify(health), ...causes);
  return Response.json(health, { status: health.ready ? 200 : 503, headers });
});
