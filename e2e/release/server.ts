import { serve } from "@/e2e/support/serve";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { readReleaseJson, releaseFile } from "@/test/release/release";

/** Runs today's `npm run serve` on the release's deployment file, and gives its URL. */
export function serveRelease(
  supervisor: Supervisor,
  settings: { RPC_URL: string } & Record<string, string>,
  { withIndexer = false } = {},
) {
  const released = {
    CHAIN_ID: `${readReleaseJson("deployment.json").chainId}`,
    DEPLOYMENT_FILE: releaseFile("deployment.json"),
    PUBLIC_RPC_URL: settings.RPC_URL,
    SESSION_SECRET: "only for tests: 0123456789 abcdefghij",
    RATE_LIMIT_FACTOR: "100",
  };
  return serve(supervisor, { ...released, ...settings }, { webOnly: !withIndexer });
}
