import { devices, type Browser } from "@playwright/test";

import { median, round } from "@/bench/support/median";
import { printTable } from "@/bench/support/table";
import type { RemoteStack } from "@/scripts/stack/remote";

/** Lighthouse's slow 4G, and a quarter of the CPU. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};
const CPU_SLOWDOWN = 4;
const PRICE = /\d (USD|ETH)/;

/** Milliseconds from navigation until an access's price is drawn, with an empty cache. */
async function timePrice(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage(devices["Pixel 7"]);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.goto(url, { waitUntil: "commit" });
  const shownAt = await page.waitForFunction(
    (price) =>
      performance.getEntriesByName("first-contentful-paint").length > 0 &&
      price.test(document.querySelector("main")?.innerText ?? "") &&
      performance.now(),
    PRICE,
    { timeout: 120_000 },
  );
  return Number(await shownAt.jsonValue().finally(() => page.close()));
}

export async function measurePhone(
  { url }: RemoteStack,
  browser: Browser,
  loads: number,
): Promise<void> {
  const times = [];
  for (let load = 0; load < loads; load++) times.push(await timePrice(browser, `${url}/access/1`));
  printTable(["On a slow phone", "Median, ms"], [["The price is on screen", round(median(times))]]);
}
