import { getChainClient } from "@/lib/server/chainClient";
import { getDeployment } from "@/lib/server/deployment";
import { checkHealth } from "@/lib/server/health";
import { route } from "@/lib/server/http/route";
import { getSettings } from "@/lib/server/settings";

export const dynamic = "force-dynamic";

export const GET = route("health", async ({ headers }) => {
  const health = await checkHealth(getChainClient(), getDeployment(), getSettings().indexerUrl);
  return Response.json(health, { status: health.ready ? 200 : 503, headers });
});
