// `npm run bench:follow`: how far the worker and the indexer trail a chain with 200 ms blocks, and
// how many calls they make, through a provider's free plan. --minutes sets how long it watches,
// --block-ms another block time, and --rate the calls that the plan allows in a second. The databases
// are embedded unless DATABASE_URL is set.
import { randomInt } from "node:crypto";
import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";

import { eq } from "drizzle-orm";
import { parseEther, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";

import { openShop, type Shop } from "@/bench/follow/shop";
import { median, round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { rpc } from "@/scripts/stack/chain";
import { script } from "@/scripts/stack/child";
import { DEMO_RELAYER_KEY, demoSettings } from "@/scripts/stack/demo";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { indexerService } from "@/scripts/stack/indexer";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts } from "@/scripts/stack/ports";
import { answers } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";
import { getDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { cursors } from "@/server/health/tables";
import { watches } from "@/server/notices/tables";
import { BLOCK_MS, fastChainService, startFastBlocks } from "@/test/support/fastChain";
import { everyNth, FREE_PLAN, startRoughProvider } from "@/test/support/roughProvider";
import { startWorker } from "@/worker/start";

/** New each time, since Ponder keeps a chain's blocks in PostgreSQL under its id. */
const CHAIN_ID = randomInt(500_000_000, 600_000_000);
const MOST_LAG_SECONDS = 30;
const [SAMPLE_MS, SALE_MS] = [500, 5_000];
/** For starting, and for the last sales to be read. */
const PATIENCE_MS = 300_000;
const MINUTES_IN_30_DAYS = 43_200;

interface Follower {
  name: string;
  /** At the provider. The two share one key's limit, as they do in a deployment. */
  path: string;
  /** The seconds that it waits for confirmations. */
  waits: number;
  lastBlock(): Promise<number>;
  countSales(shop: Shop): Promise<number>;
}

async function workerOf(blockMs: number): Promise<Follower> {
  const [{ db }, name] = [await getDatabase(), await nameDeployment()];
  return {
    name: "The worker",
    path: "/key/worker",
    waits: Math.max(24, (12 * blockMs) / 1_000),
    async lastBlock() {
      const [cursor] = await db.select().from(cursors).where(eq(cursors.deployment, name));
      return cursor?.marks[0]?.number ?? 0;
    },
    countSales: () => db.$count(watches, eq(watches.deployment, name)),
  };
}

function indexerAt(url: string): Follower {
  const get = async <T>(path: string): Promise<T> => (await fetch(url + path)).json();
  return {
    name: "The indexer",
    path: "/key/indexer",
    waits: 0,
    async lastBlock() {
      if (!(await answers(`${url}/ready`))) return 0;
      return (await get<{ chain: { block: { number: number } } }>("/status")).chain.block.number;
    },
    async countSales({ accessId }) {
      const path = `/accesses/${accessId}/connections?pageSize=1000&page=`;
      for (let page = 0; ; page++) {
        const { items } = await get<{ items: unknown[] }>(path + page);
        if (items.length < 1_000) return page * 1_000 + items.length;
      }
    },
  };
}

async function waitUntil(what: string, isDone: () => Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await isDone()); await pause(SAMPLE_MS)) {
    if (Date.now() > deadline) throw new CommandError(`${what} within five minutes.`);
  }
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      minutes: { type: "string", default: "10" },
      rate: { type: "string", default: "25" },
      "block-ms": { type: "string", default: `${BLOCK_MS}` },
    },
  });
  const [minutes, blockMs] = [Number(values.minutes), Number(values["block-ms"])];
  if (!(minutes > 0 && minutes <= 1_440))
    throw new CommandError("--minutes must be a number above 0, and at most 1440.");
  if (!(blockMs >= 50 && blockMs <= 12_000))
    throw new CommandError("--block-ms must be a number from 50 to 12000.");
  const rate = Number(values.rate);
  if (!(rate >= 1)) throw new CommandError("--rate must be a number of calls a second, 1 or more.");
  const ports = await findFreePorts();
  const { folder, rpcUrl, indexerUrl, deploymentFile } = demoLayout(ports);

  const isDone = await supervise({ logFolder: folder }, async (supervisor) => {
    await supervisor.step("Starting a chain, and deploying", async () => {
      await supervisor.start(fastChainService({ port: ports.chain, chainId: CHAIN_ID }));
      const args = script("e2e/platform/deployShipped.ts", rpcUrl, deploymentFile);
      await supervisor.run({ name: "deploy", title: "The deployment", args });
    });
    const relayer = privateKeyToAddress(DEMO_RELAYER_KEY);
    await rpc(rpcUrl, "hardhat_setBalance", relayer, toHex(parseEther("100")));
    const shop = await openShop(rpcUrl, readDeploymentFile(deploymentFile));
    const blocks = await startFastBlocks(rpcUrl, blockMs);
    const faults = { ...FREE_PLAN, callsPerSecond: rate, losesAnswer: everyNth(100) };
    const provider = await startRoughProvider(rpcUrl, faults);

    const settings = {
      ...demoSettings({ ports, databaseUrl: process.env.DATABASE_URL }),
      ...{ LATCHKEY_DEMO: "", CHAIN_ID: `${CHAIN_ID}` },
    };
    Object.assign(process.env, settings, { INDEXER_RPC_URL: `${provider.url}/key/worker` });
    const own = { ...settings, INDEXER_RPC_URL: `${provider.url}/key/indexer` };
    // In this order: opening an embedded database holds up this process, and so the provider.
    const worker = await startWorker();
    await supervisor.start(indexerService({ port: ports.indexer, settings: own }));
    const followers = [await workerOf(blockMs), indexerAt(indexerUrl)];

    // The head is read last, so a slow answer can only add to the lag.
    async function lagOf(follower: Follower): Promise<number> {
      const last = await follower.lastBlock();
      const head = Number(await rpc(rpcUrl, "eth_blockNumber"));
      return Math.max(0, ((head - last) * blockMs) / 1_000 - follower.waits);
    }
    await supervisor.step("Waiting for both to read the chain's history", async () => {
      for (const one of followers)
        await waitUntil(`${one.name} did not catch up`, async () => (await lagOf(one)) < 10);
    });

    const [began, firstCall] = [performance.now(), provider.calls.length];
    const lags = followers.map((): number[] => []);
    await supervisor.step(`Selling and watching for ${minutes} min`, async () => {
      for (let spent = 0; spent < minutes * 60_000; spent = performance.now() - began) {
        if (shop.sold <= spent / SALE_MS) await shop.sell();
        for (const [index, one] of followers.entries()) lags[index]!.push(await lagOf(one));
        await pause(SAMPLE_MS);
      }
    });
    const [calls, spent] = [provider.calls.slice(firstCall), (performance.now() - began) / 60_000];

    for (const one of followers) {
      const hasAll = async (): Promise<boolean> => (await one.countSales(shop)) === shop.sold;
      await waitUntil(`${one.name} did not find all ${shop.sold} sales`, hasAll);
    }
    await Promise.all([worker.stop(), blocks.stop()]);
    supervisor.onClose(() => rmSync(folder, { recursive: true, force: true }));

    const rows = followers.map(({ name, path, waits }, index) => {
      const [middle, worst] = [median(lags[index]!), lags[index]!.reduce((a, b) => Math.max(a, b))];
      const rate = calls.filter((call) => call.path === path).length / spent;
      if (worst > MOST_LAG_SECONDS) process.exitCode = 1;
      return [
        ...[name, waits, round(middle, 1), round(worst, 1), verdict(worst, MOST_LAG_SECONDS)],
        ...[round(rate), round((rate * MINUTES_IN_30_DAYS) / 1e6, 2)],
      ];
    });
    printTable(
      [
        ...["Follower", "Confirmations, s", "Median lag, s", "Worst lag, s"],
        ...[`At most ${MOST_LAG_SECONDS}`, "Calls a minute", "Millions in 30 days"],
      ],
      rows,
    );
    const { refused, lost } = provider;
    console.log(
      `\nBoth found all ${shop.sold} sales. The provider refused ${refused} calls, and lost ${lost} answers.`,
    );
  });
  if (!isDone) process.exitCode = 1;
});
// A server's modules keep timers and sockets for as long as it runs.
process.exit();
