// Bundles the SDK into sdk/dist. `npm pack ./sdk` runs this first.
import { build } from "tsdown";

import { runCommand } from "@/scripts/stack/errors";
import { collectAddresses } from "@/sdk/collectAddresses";

await runCommand(async () => {
  await build({
    config: false,
    cwd: import.meta.dirname,
    entry: "src/index.ts",
    platform: "neutral",
    target: "es2022",
    dts: true,
    define: { BUILT_IN_ADDRESSES: JSON.stringify(collectAddresses("deployments")) },
    deps: { onlyBundle: [], onlyImport: ["viem"] },
    checks: { pluginTimings: false },
    logLevel: "warn",
  });
});
