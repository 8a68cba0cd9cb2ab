import { healthSchema, servicesSchema } from "@/lib/health/schemas";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { checkHealth } from "@/server/health/health";
import { findLead } from "@/server/health/leads";
import { findServices } from "@/server/health/services";
import { anyone, route } from "@/server/http/route";
import { logUnavailable } from "@/server/http/serve";

export const healthRoutes = [
  route({
    name: "GET /api/health",
    summary: "Whether the app is ready, and how each part is",
    limit: "health",
    by: anyone,
    answer: healthSchema,
    async handle({ request, headers }) {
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
    },
  }),
  route({
    name: "GET /api/services",
    summary: "What the worker is there to do",
    limit: "read",
    by: anyone,
    answer: servicesSchema,
    handle: findServices,
  }),
];
