import type { Browser } from "@playwright/test";

import { median, round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { HOLDER, openCrowdedAccess } from "@/bench/web/crowd";
import { actAs, visit, type Visit } from "@/bench/web/visit";
import type { RemoteStack } from "@/scripts/stack/remote";

export const MAX_RATIO = 1.5;

export interface ScaleOptions {
  small: number;
  large: number;
  /** Timed loads of each page at each size, after one that warms the caches. */
  loads: number;
}

/** Browse, manage and /me, as the holder of an access with few connections and then with many. */
export async function measureScale(
  stack: RemoteStack,
  browser: Browser,
  { small, large, loads }: ScaleOptions,
): Promise<void> {
  const access = await openCrowdedAccess(stack);
  const routes = ["/", `/access/${access.accessId}/manage`, "/me"];
  const page = await browser.newPage();
  await actAs(page, stack.url, HOLDER.name);

  async function measureAt(size: number): Promise<Visit[]> {
    console.log(`… Growing an access to ${size} connections`);
    await page.goto("about:blank");
    await access.growTo(size);
    const medians: Visit[] = [];
    for (const route of routes) {
      await visit(page, stack.url + route);
      const visits: Visit[] = [];
      while (visits.length < loads) visits.push(await visit(page, stack.url + route));
      medians.push({
        milliseconds: round(median(visits.map(({ milliseconds }) => milliseconds))),
        rpcCalls: median(visits.map(({ rpcCalls }) => rpcCalls)),
      });
    }
    return medians;
  }

  const [few, many] = [await measureAt(small), await measureAt(large)];
  await page.close();
  printTable(
    [
      "Page",
      `ms at ${small}`,
      `ms at ${large}`,
      "Ratio",
      `At most ${MAX_RATIO}`,
      `RPC at ${small}`,
      `RPC at ${large}`,
      "No more",
    ],
    routes.map((route, index) => {
      const [a, b] = [few[index]!, many[index]!];
      const ratio = round(b.milliseconds / a.milliseconds, 2);
      const times = [a.milliseconds, b.milliseconds, ratio, verdict(ratio, MAX_RATIO)];
      return [route, ...times, a.rpcCalls, b.rpcCalls, verdict(b.rpcCalls, a.rpcCalls)];
    }),
  );
}
