// `npm run bench:renewals`: how long a worker takes, and how much memory, to renew and announce
// subscriptions that fall due together. --small and --large set the two sizes. The database is
// embedded unless DATABASE_URL is set.
import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";

import { PERIOD, PRICE, subscribe } from "@/bench/renewals/subscribers";
import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { connectToNode, HOLDER } from "@/bench/web/crowd";
import { getEarnings } from "@/lib/access/money";
import { compileContracts } from "@/scripts/stack/chain";
import { demoSettings, startSeededChain } from "@/scripts/stack/demo";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts } from "@/scripts/stack/ports";
import { connectToStack, type RemoteStack } from "@/scripts/stack/remote";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { getDatabase } from "@/server/db/database";
import { openQueue } from "@/server/db/queue";
import { identifyDeployment } from "@/server/db/scope";
import { findLead } from "@/server/health/leads";
import { addWebhook } from "@/server/webhooks/webhooks";
import type { Parts } from "@/worker/context";
import { createLead } from "@/worker/lead";
import { runWorker } from "@/worker/start";

const MOST_TIMES = 12;

/** A seller's server, which counts the members whose renewal it has been told of. */
async function startEndpoint(): Promise<{ url: string; renewed: Set<string>; close(): void }> {
  const renewed = new Set<string>();
  const server = createServer(async (request, response) => {
    const { type, data } = (await json(request)) as { type: string; data: { account: string } };
    if (type === "connection.renewed") renewed.add(data.account);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, renewed, close: () => server.close().closeAllConnections() };
}

/** The seconds from the moment that all fall due until the last is announced, and the peak memory so far. */
async function measure(stack: RemoteStack, parts: Parts, size: number): Promise<[number, number]> {
  const { node, client } = connectToNode(stack);
  const ref = await subscribe(stack, size);
  const lead = createLead(parts);
  // A search of so many logs fails until the worker has narrowed it.
  while ((await lead.step()) || (await findLead(parts.db, parts.deployment))?.problem);
  await lead.resign();

  const endpoint = await startEndpoint();
  const scope = {
    deployment: await identifyDeployment(client, parts.deployment),
    accessId: ref.accessId,
    holder: HOLDER.address,
  };
  await addWebhook(parts.db, scope, { url: endpoint.url, addedIn: await client.getBlockNumber() });
  await node.increaseTime({ seconds: Number(PERIOD) - 12 * 3_600 });
  await node.mine({ blocks: 1 });

  const began = performance.now();
  const worker = runWorker(parts);
  while (endpoint.renewed.size < size) await pause(100);
  const seconds = round((performance.now() - began) / 1_000, 1);
  await worker.stop();
  endpoint.close();

  const [earned] = await getEarnings(client, ref);
  if (earned?.amount !== 2n * PRICE * BigInt(size))
    throw new Error(`${size} members paid ${earned?.amount} in all.`);
  console.log(`${size} renewed and announced in ${seconds} s`);
  return [seconds, round(process.resourceUsage().maxRSS / 1_000)];
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      small: { type: "string", default: "1000" },
      large: { type: "string", default: "10000" },
    },
  });
  const [small, large] = [Number(values.small), Number(values.large)];
  if (![small, large - small].every((count) => Number.isInteger(count) && count > 0)) {
    throw new CommandError("--small and --large must be counts, with --large above --small.");
  }
  const ports = await findFreePorts();
  const stack = connectToStack(ports);
  const env = {
    ...demoSettings({ ports, databaseUrl: process.env.DATABASE_URL }),
    WEBHOOK_ALLOW_HOSTS: "127.0.0.1",
  };

  const isDone = await supervise({}, async (supervisor) => {
    supervisor.onClose(() => rmSync(demoLayout(ports).folder, { recursive: true, force: true }));
    await compileContracts(supervisor, { withMocks: true });
    await startSeededChain(supervisor, ports, env);
    Object.assign(process.env, env);
    const database = await getDatabase();
    const queue = await openQueue(database, { supervises: true });
    const parts = {
      settings: getSettings(),
      deployment: getDeployment(),
      client: getChainClient(),
      db: database.db,
      queue,
    };

    const [few, many] = [await measure(stack, parts, small), await measure(stack, parts, large)];
    await queue.stop();
    await database.close();
    printTable(
      ["Renewed and announced", `${small}`, `${large}`, "Times", `At most ${MOST_TIMES}`],
      ["Seconds", "Peak memory, MB"].map((label, row) => {
        const times = round(many[row]! / few[row]!, 1);
        return [label, few[row]!, many[row]!, times, verdict(times, MOST_TIMES)];
      }),
    );
  });
  if (!isDone) process.exitCode = 1;
});
// A server's modules keep timers and sockets for as long as it runs.
process.exit();
