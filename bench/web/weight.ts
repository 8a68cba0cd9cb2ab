import { globSync } from "node:fs";

import type { Browser } from "@playwright/test";

import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { visit } from "@/bench/web/visit";
import type { Page } from "@/lib/page";
import type { RemoteStack } from "@/scripts/stack/remote";

const LIMIT_KB = 260;

/** A page of the demo for a route: number 1, or the first address in the list of the same name. */
async function exampleOf(route: string, { indexerUrl }: RemoteStack): Promise<string> {
  if (!route.endsWith("/[address]")) return route.replace("[id]", "1");
  const list = route.replace("/[address]", "");
  const { items } = (await (await fetch(indexerUrl + list)).json()) as Page<{ address: string }>;
  return `${list}/${items[0]!.address}`;
}

/** The compressed JavaScript that each page in `app` loads, with an empty cache and no wallet. */
export async function measureWeight(stack: RemoteStack, browser: Browser): Promise<void> {
  const routes = globSync("app/**/page.tsx")
    .map((file) => file.slice("app".length, -"/page.tsx".length).replace(/\/\(.+?\)/g, "") || "/")
    .sort();

  const rows = [];
  for (const route of routes) {
    const url = stack.url + (await exampleOf(route, stack));
    const html = await (await fetch(url)).text();
    const page = await browser.newPage();
    await visit(page, url);
    const resources = await page.evaluate(() =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[]).map(
        ({ name, encodedBodySize }) => [new URL(name).pathname, encodedBodySize] as const,
      ),
    );
    await page.close();

    const scripts = [...new Map(resources)].filter(([file]) => file.endsWith(".js"));
    const kilobytes = (files: typeof scripts): number =>
      round(files.reduce((sum, [, bytes]) => sum + bytes, 0) / 1_000);
    const first = kilobytes(scripts.filter(([file]) => html.includes(file.replace("/_next/", ""))));
    rows.push([route, first, verdict(first, LIMIT_KB), kilobytes(scripts)]);
  }
  printTable(["Page", "First load, KB", `At most ${LIMIT_KB}`, "With what it loads later"], rows);
}
