import { localUrl, LOOPBACK } from "@/scripts/stack/ports";
import { answers, type Service } from "@/scripts/stack/supervisor";
import type { Environment } from "@/server/config/settings";

interface WebOptions {
  port: number;
  host?: string;
  settings: Environment;
  /** The folder of a production build. Without one, the app runs with hot reload. */
  build?: string;
  /** Runs a worker in the same process. */
  hasWorker?: boolean;
}

/** The Next.js app. */
export function webService({
  port,
  host = LOOPBACK,
  settings,
  build,
  hasWorker,
}: WebOptions): Service {
  const url = localUrl(port, host);
  return {
    name: "web",
    title: "The web server",
    args: ["scripts/stack/webServer.mjs", host, `${port}`, ...(hasWorker ? ["worker"] : [])],
    env: { ...settings, NEXT_DIST_DIR: build, NODE_ENV: build ? "production" : "development" },
    // It must be able to start while the indexer is down, so this is not /api/health.
    isReady: () => answers(`${url}/icon.svg`),
  };
}
