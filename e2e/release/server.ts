import { SETTING_NAMES } from "@/lib/server/settings";
import { findFreePorts, localUrl, portVariables } from "@/scripts/stack/ports";
import { answers, type Supervisor } from "@/scripts/stack/supervisor";
import { npmRun } from "@/test/platform/npmRun";
import { readReleaseJson, releaseFile } from "@/test/release/release";

/** Runs today's `npm run serve` on the release's deployment file, and gives its URL. */
export async function serveRelease(
  supervisor: Supervisor,
  settings: { RPC_URL: string } & Record<string, string>,
  { withIndexer = false } = {},
) {
  const ports = await findFreePorts();
  const url = localUrl(ports.web);
  await supervisor.start({
    name: "serve",
    title: "The server",
    args: npmRun("serve", ...(withIndexer ? [] : ["web"])),
    env: {
      // Set, if only to nothing, so that no .env has a say.
      ...Object.fromEntries([...SETTING_NAMES, "HOST", "INDEXER_HOST"].map((name) => [name, ""])),
      ...portVariables(ports),
      CHAIN_ID: `${readReleaseJson("deployment.json").chainId}`,
      DEPLOYMENT_FILE: releaseFile("deployment.json"),
      PUBLIC_RPC_URL: settings.RPC_URL,
      APP_ORIGIN: url,
      SESSION_SECRET: "only for tests: 0123456789 abcdefghij",
      RATE_LIMIT_FACTOR: "100",
      ...settings,
    },
    isReady: () => answers(url + (withIndexer ? "/api/health" : "/icon.svg")),
  });
  return url;
}
