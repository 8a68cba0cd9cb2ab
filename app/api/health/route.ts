import { getChainClient } from "@/lib/server/chainClient";
import { getDeployment } from "@/lib/server/deployment";
import { checkHealth } from "@/lib/server/health";
import { getSettings } from "@/lib/server/settings";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const health = await checkHealth(getChainClient(), getDeployment(), getSettings().indexerUrl);
  const headers = { "cache-control": "no-store" };
  return Response.json(health, { status: health.ready ? 200 : 503, headers });
}
