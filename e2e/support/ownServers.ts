import { generatePrivateKey } from "viem/accounts";

import { test as base } from "@/e2e/support/fixtures";
import { serve } from "@/e2e/support/serve";
import { Supervisor } from "@/scripts/stack/supervisor";
import { lacksPgBouncer, startPooledDatabase } from "@/test/support/postgres";

/** Web servers of a test's own, for the running stack's chain and on one new PostgreSQL database. */
export const test = base.extend<{
  startServer: (settings?: object) => Promise<{ url: string; stop: () => Promise<void> }>;
}>({
  async startServer({ chain: { stack, deployment } }, use, info) {
    info.skip(Boolean(lacksPgBouncer), `${lacksPgBouncer}`);
    const database = await startPooledDatabase();
    const shared = {
      ...{ CHAIN_ID: `${deployment.chainId}`, DEPLOYMENT_FILE: stack.deploymentFile },
      ...{ RPC_URL: stack.rpcUrl, PUBLIC_RPC_URL: stack.rpcUrl, INDEXER_URL: stack.indexerUrl },
      ...{
        DATABASE_URL: database.pooledUrl,
        RATE_LIMIT_FACTOR: "100",
        SESSION_SECRET: generatePrivateKey(),
      },
    };
    const supervisors = [];
    try {
      await use(async (settings) => {
        const supervisor = new Supervisor({
          logFolder: info.outputPath(`server-${supervisors.length}`),
        });
        supervisors.push(supervisor);
        return {
          url: await serve(supervisor, { ...shared, ...settings }, { webOnly: true }),
          stop: () => supervisor.close(),
        };
      });
    } finally {
      await Promise.all(supervisors.map((supervisor) => supervisor.close()));
      await database.close();
    }
  },
});
