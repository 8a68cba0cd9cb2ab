import { globSync } from "node:fs";
import { gzipSync } from "node:zlib";

import type { Browser } from "@playwright/test";

import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { visit } from "@/bench/web/visit";
import type { Page } from "@/lib/page";
import type { RemoteStack } from "@/scripts/stack/remote";

const LIMIT_KB = 260;

interface Script {
  file: string;
  sent: number;
  gzip: number;
}

/** A page of the demo for a route: number 1, or the first address in the list of the same name. */
async function exampleOf(route: string, { indexerUrl }: RemoteStack): Promise<string> {
  if (!route.endsWith("/[address]")) return route.replace("[id]", "1");
  const list = route.replace("/[address]", "");
  const { items } = (await (await fetch(indexerUrl + list)).json()) as Page<{ address: string }>;
  return `${list}/${items[0]!.address}`;
}

/** The scripts that a page fetches until it has settled, with the bytes that each took to send. */
async function scriptsOf(browser: Browser, url: string): Promise<Script[]> {
  const page = await browser.newPage();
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

function kilobytes(scripts: Script[], size: "sent" | "gzip"): number {
  return round(scripts.reduce((sum, script) => sum + script[size], 0) / 1_000);
}

/**
 * The compressed JavaScript of each page in `app`, with an empty cache and no wallet: what its HTML
 * names, and all that it has fetched once idle. Browsers are sent Brotli, and gzip is for comparison.
 */
export async function measureWeight(stack: RemoteStack, browser: Browser): Promise<void> {
  const routes = globSync("app/**/page.tsx")
    .map((file) => file.slice("app".length, -"/page.tsx".length).replace(/\/\(.+?\)/g, "") || "/")
    .sort();

  const rows = [];
  for (const route of routes) {
    const url = stack.url + (await exampleOf(route, stack));
    const html = await (await fetch(url)).text();
    const all = await scriptsOf(browser, url);
    const named = all.filter(({ file }) => html.includes(file));
    const sent = [kilobytes(named, "sent"), kilobytes(all, "sent")] as const;
    const gzip = [kilobytes(named, "gzip"), kilobytes(all, "gzip")];
    rows.push([route, ...sent, verdict(sent[1], LIMIT_KB), ...gzip]);
  }
  printTable(
    [
      "Page",
      "In the HTML, KB sent",
      "Until idle, KB sent",
      `At most ${LIMIT_KB}`,
      "In the HTML, as gzip",
      "Until idle, as gzip",
    ],
    rows,
  );
}
