import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { checkHealth } from "@/server/health/health";
import { findLead } from "@/server/health/leads";
import { logUnavailable, route } from "@/server/http/route";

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
