import { createHash, timingSafeEqual } from "node:crypto";

import { eq } from "drizzle-orm";
import { Gauge, Registry } from "prom-client";
import { formatEther } from "viem";

import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { measureQueues } from "@/server/db/queue";
import { cursors } from "@/server/health/tables";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { readIndex } from "@/server/indexer/indexProxy";
import { METRICS } from "@/server/log/metrics";
import { findRoom } from "@/server/relay/budgets";
import { type Relayer, relayerOf } from "@/server/relay/send";

// What is the same for every web server is read when Prometheus asks. A figure that can't be read is
// left out, and never given as 0.

type Sample = [labels: Record<string, string>, value: number];

interface Reading {
  name: string;
  help: string;
  read: () => Promise<Sample[]>;
}

const lagBehind = async (timestamp: number | bigint): Promise<number> =>
  Math.max(0, Number((await getChainClient().getBlock()).timestamp) - Number(timestamp));

async function readWorkerTime(): Promise<bigint> {
  const name = await nameDeployment();
  const [cursor] = await fromDatabase((db) =>
    db.select().from(cursors).where(eq(cursors.deployment, name)),
  );
  const blockNumber = BigInt(cursor?.marks[0]?.number ?? getDeployment().startBlock);
  return (await getChainClient().getBlock({ blockNumber })).timestamp;
}

async function readRelayer(read: (relayer: Relayer) => Promise<bigint>): Promise<Sample[]> {
  const parts = { client: getChainClient(), deployment: await nameDeployment() };
  const relayer = await fromDatabase(async (db) => relayerOf(getSettings(), { ...parts, db }));
  return relayer ? [[{}, Number(formatEther(await read(relayer)))]] : [];
}

const READINGS: Reading[] = [
  {
    name: "latchkey_indexer_lag_seconds",
    help: "From the indexer's last block to the chain's.",
    read: async () => [
      [
        {},
        await lagBehind(
          (await readIndex<{ chain: { block: { timestamp: number } } }>("status")).chain.block
            .timestamp,
        ),
      ],
    ],
  },
  {
    name: "latchkey_worker_lag_seconds",
    help: "From the worker's last block to the chain's, with its confirmations.",
    read: async () => [[{}, await lagBehind(await readWorkerTime())]],
  },
  {
    name: "latchkey_queue_jobs",
    help: "Jobs that wait or run.",
    read: async () =>
      (await fromDatabase(measureQueues)).map(({ name, jobs }) => [{ queue: name }, jobs]),
  },
  {
    name: "latchkey_queue_wait_seconds",
    help: "How long the job that is longest overdue has waited.",
    read: async () =>
      (await fromDatabase(measureQueues)).map(({ name, seconds }) => [{ queue: name }, seconds]),
  },
  {
    name: "latchkey_relayer_balance_ether",
    help: "What the relayer's key holds.",
    read: () => readRelayer(({ client, account }) => client.getBalance(account)),
  },
  {
    name: "latchkey_relayer_budget_ether",
    help: "What is left of RELAYER_DAILY_BUDGET.",
    read: () => readRelayer((relayer) => findRoom(relayer.db, relayer, "server")),
  },
];

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

export const metricsRoute = route({
  name: "GET /api/metrics",
  summary: "Metrics for Prometheus, with `Authorization: Bearer <METRICS_TOKEN>`",
  limit: "health",
  by: anyone,
  answer: "text/plain",
  async handle({ request, headers }) {
    const { metricsToken } = getSettings();
    if (!metricsToken) throw new Refusal(404, "There is no such route.");
    if (
      !timingSafeEqual(
        digest(request.headers.get("authorization") ?? ""),
        digest(`Bearer ${metricsToken}`),
      )
    )
      throw new Refusal(401, "Send METRICS_TOKEN as a bearer token.", {
        "www-authenticate": "Bearer",
      });

    const now = new Registry();
    await Promise.all(
      READINGS.map(async ({ name, help, read }) => {
        const samples = await read().catch(() => []);
        if (!samples[0]) return;
        const gauge = new Gauge({
          name,
          help,
          labelNames: Object.keys(samples[0][0]),
          registers: [now],
        });
        for (const [labels, value] of samples) gauge.set(labels, value);
      }),
    );
    headers.set("content-type", now.contentType);
    return new Response(await Registry.merge([METRICS.registry, now]).metrics(), { headers });
  },
});
