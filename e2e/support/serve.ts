import { generatePrivateKey } from "viem/accounts";

import { findFreePorts, localUrl, portVariables } from "@/scripts/stack/ports";
import { answers, type Supervisor } from "@/scripts/stack/supervisor";
import { SETTING_NAMES } from "@/server/config/settings";
import { npmRun } from "@/test/platform/npmRun";

interface ServeOptions {
  onLine?: (line: string) => void;
  webOnly?: boolean;
  /** A passkey needs a name, such as "localhost". */
  host?: string;
}

/** Runs `npm run serve` on free ports until it is ready, and gives its URL. */
export async function serve(
  supervisor: Supervisor,
  settings: Record<string, string>,
  { onLine, webOnly, host = "127.0.0.1" }: ServeOptions = {},
) {
  const ports = await findFreePorts();
  const url = localUrl(ports.web).replace("127.0.0.1", host);
  await supervisor.start({
    name: "serve",
    title: "The server",
    args: npmRun("serve", ...(webOnly ? ["web"] : [])),
    env: {
      // Set, if only to nothing, so that no .env has a say.
      ...Object.fromEntries([...SETTING_NAMES, "HOST", "INDEXER_HOST"].map((name) => [name, ""])),
      ...portVariables(ports),
      APP_ORIGIN: url,
      SESSION_SECRET: generatePrivateKey(),
      ...settings,
    },
    onLine,
    isReady: () => answers(url + (webOnly ? "/icon.svg" : "/api/health")),
  });
  return url;
}
