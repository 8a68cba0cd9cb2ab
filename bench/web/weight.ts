import { gzipSync } from "node:zlib";

import type { Browser, BrowserContextOptions } from "@playwright/test";

import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { actAs, visit } from "@/bench/web/visit";
import { exampleOf, listRoutes } from "@/e2e/support/routes";
import type { Page } from "@/lib/indexer/page";
import type { RemoteStack } from "@/scripts/stack/remote";

const LIMIT_KB = 300;

type Stored = BrowserContextOptions["storageState"];

interface Script {
  file: string;
  sent: number;
  gzip: number;
}

/** A page of the demo for a route. An address is the first in the list of the same name. */
async function findExample(route: string, { indexerUrl }: RemoteStack): Promise<string> {
  if (!route.endsWith("/[address]")) return exampleOf(route);
  const list = route.replace("/[address]", "");
  const { items } = (await (await fetch(indexerUrl + list)).json()) as Page<{ address: string }>;
  return exampleOf(route, items[0]!.address);
}

/** The scripts that a page fetches until it has settled, with the bytes that each took to send. */
async function scriptsOf(browser: Browser, url: string, storageState?: Stored): Promise<Script[]> {
  const page = await browser.newPage({ storageState });
  await visit(page, url);
  const resources = await page.evaluate(() =>
    (performance.getEntriesByType("resource") as PerformanceResourceTiming[]).map(
      ({ name, encodedBodySize }) => [name, encodedBodySize] as const,
    ),
  );
  await page.close();
  return Promise.all(
    [...new Map(resources)]
      .filter(([address]) => new URL(address).pathname.endsWith(".js"))
      .map(async ([address, sent]) => ({
        file: new URL(address).pathname.replace("/_next/", ""),
        sent,
        gzip: gzipSync(await (await fetch(address)).bytes()).length,
      })),
  );
}

/** What a browser has stored once a demo wallet is connected. */
async function storedFor(browser: Browser, url: string, name: string): Promise<Stored> {
  const page = await browser.newPage();
  await actAs(page, url, name);
  return page
    .context()
    .storageState()
    .finally(() => page.close());
}

function kilobytes(scripts: Script[], size: "sent" | "gzip"): number {
  return round(scripts.reduce((sum, script) => sum + script[size], 0) / 1_000);
}

/**
 * The compressed JavaScript of each page in `app`, with an empty cache: what its HTML names, and all
 * that it has fetched once idle, with no wallet and as the demo's holder and member. Browsers are sent
 * Brotli. The last columns give the same scripts as gzip, for comparison.
 */
export async function measureWeight(stack: RemoteStack, browser: Browser): Promise<void> {
  const people: Stored[] = [undefined];
  for (const name of ["Holder", "Member"]) people.push(await storedFor(browser, stack.url, name));

  const rows = [];
  for (const route of listRoutes()) {
    const url = stack.url + (await findExample(route, stack));
    const html = await (await fetch(url)).text();
    const loads: Script[][] = [];
    for (const stored of people) loads.push(await scriptsOf(browser, url, stored));
    const named = loads[0]!.filter(({ file }) => html.includes(file));
    const idle = loads.map((scripts) => kilobytes(scripts, "sent"));
    const gzip = [
      kilobytes(named, "gzip"),
      Math.max(...loads.map((scripts) => kilobytes(scripts, "gzip"))),
    ];
    const first = kilobytes(named, "sent");
    rows.push([
      route,
      first,
      verdict(first, LIMIT_KB),
      ...idle,
      verdict(Math.max(...idle), LIMIT_KB),
      ...gzip,
    ]);
  }
  const limit = `At most ${LIMIT_KB}`;
  const idle = ["Idle: no wallet", "Holder", "Member"];
  printTable(
    ["Page, KB", "In the HTML", limit, ...idle, limit, "Gzip: in the HTML", "Most when idle"],
    rows,
  );
}
