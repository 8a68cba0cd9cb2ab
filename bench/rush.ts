// `npm run bench:rush`: buyers with no ETH, all at once, for too few tickets. It says what share of
// the relayer's spending goes on reverts, and how another route fares meanwhile. --buyers, --tickets
// and --block-ms set the scene. With DATABASE_URL two web servers share the rush, and without it one.
import { rmSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";

import type { Hash } from "viem";

import { signUp } from "@/bench/rush/buyers";
import { median, round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { connectToNode } from "@/bench/web/crowd";
import { getAccess } from "@/lib/access/access";
import type { Services } from "@/lib/health/schemas";
import { demoSettings, startSeededChain } from "@/scripts/stack/demo";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { connectToStack } from "@/scripts/stack/remote";
import { webService } from "@/scripts/stack/web";
import { ensureWebBuild } from "@/scripts/stack/webBuild";

const MOST_PERCENT = 5;

interface Outcome {
  status: number;
  hash?: Hash;
  /** How often it was told to come back. */
  waits: number;
}

/** Asks as a page does, from an address of the buyer's own. */
async function buy(url: string, origin: string, buyer: number, body: string): Promise<Outcome> {
  const from = `10.0.${buyer >> 8}.${buyer & 255}`;
  const headers = { origin, "content-type": "application/json", "x-forwarded-for": from };
  for (let waits = 0; ; waits++) {
    const response = await fetch(`${url}/api/relay`, { method: "POST", headers, body });
    const { hash } = (await response.json()) as { hash?: Hash };
    const seconds = Number(response.headers.get("retry-after"));
    if (!seconds) return { status: response.status, hash, waits };
    await pause(seconds * 1_000);
  }
}

/** Asks a route that reads the database, until `signal`. Gives each answer's time, or Infinity for a failure. */
async function watchRoute(url: string, signal: AbortSignal): Promise<number[]> {
  const times: number[] = [];
  while (!signal.aborted) {
    const began = performance.now();
    const response = await fetch(`${url}/api/services`);
    await response.text();
    times.push(response.ok ? performance.now() - began : Infinity);
    await pause(250);
  }
  return times;
}

async function offersRelayer(url: string): Promise<boolean> {
  return Boolean(((await (await fetch(`${url}/api/services`)).json()) as Services).relayer);
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      buyers: { type: "string", default: "200" },
      tickets: { type: "string", default: "100" },
      "block-ms": { type: "string", default: "2000" },
    },
  });
  const [buyers, tickets] = [Number(values.buyers), Number(values.tickets)];
  const blockMs = Number(values["block-ms"]);
  if (![tickets, buyers - tickets, blockMs].every((count) => Number.isInteger(count) && count > 0))
    throw new CommandError(
      "--buyers, --tickets and --block-ms must be counts, with more buyers than tickets.",
    );

  const ports = await findFreePorts();
  const stack = connectToStack(ports);
  const databaseUrl = process.env.DATABASE_URL;
  const settings = { ...demoSettings({ ports, databaseUrl }), TRUSTED_PROXIES: "1" };
  // No indexer runs, so its port is free.
  const webPorts = databaseUrl ? [ports.web, ports.indexer] : [ports.web];
  const urls = webPorts.map((port) => localUrl(port));

  const isDone = await supervise({}, async (supervisor) => {
    supervisor.onClose(() => rmSync(demoLayout(ports).folder, { recursive: true, force: true }));
    const build = await ensureWebBuild(supervisor);
    await startSeededChain(supervisor, ports, settings);
    const { ref, bodies } = await signUp(stack, { buyers, tickets });
    for (const port of webPorts) {
      const service = webService({ port, settings, build, hasWorker: port === ports.web });
      await supervisor.start({ ...service, name: `web-${port}` });
    }
    while (!(await offersRelayer(stack.url))) await pause(250);

    const { node, client } = connectToNode(stack);
    await node.setAutomine(false);
    await node.setIntervalMining({ interval: blockMs / 1_000 });
    const [began, over] = [performance.now(), new AbortController()];
    const watching = Promise.all(urls.map((url) => watchRoute(url, over.signal)));
    const outcomes = await Promise.all(
      bodies.map((body, buyer) => buy(urls[buyer % urls.length]!, stack.url, buyer, body)),
    ).finally(() => over.abort());
    const seconds = round((performance.now() - began) / 1_000, 1);
    const times = (await watching).flat();

    let [spent, lost, reverts] = [0n, 0n, 0];
    for (const hash of outcomes.flatMap((outcome) => outcome.hash ?? [])) {
      const { status, gasUsed, effectiveGasPrice } = await client.waitForTransactionReceipt({
        hash,
      });
      spent += gasUsed * effectiveGasPrice;
      if (status === "reverted")
        [lost, reverts] = [lost + gasUsed * effectiveGasPrice, reverts + 1];
    }
    const sold = (await getAccess(client, ref))?.connections;
    if (sold !== tickets) throw new Error(`${sold} of ${tickets} tickets were sold.`);

    const percent = Number((lost * 10_000n) / spent) / 100;
    const count = (isWanted: (outcome: Outcome) => boolean): number =>
      outcomes.filter(isWanted).length;
    printTable(
      [`${buyers} buyers, ${tickets} tickets, web servers: ${urls.length}`, "Measured", "Target"],
      [
        ["Reverts", reverts, ""],
        ["Spent on reverts, %", percent, verdict(percent, MOST_PERCENT)],
        ["Told that it is sold out", count(({ status }) => status === 422), ""],
        ["Told to come back, at least once", count(({ waits }) => waits > 0), ""],
        ["Other answers", count(({ status }) => ![200, 422].includes(status)), ""],
        ["Seconds until all have their answer", seconds, ""],
        ["Another route: failures", times.filter((time) => time === Infinity).length, ""],
        ["Another route: median, ms", round(median(times)), ""],
        ["Another route: slowest, ms", round(Math.max(...times)), ""],
      ],
    );
  });
  if (!isDone) process.exitCode = 1;
});
