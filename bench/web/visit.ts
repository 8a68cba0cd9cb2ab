import { setTimeout as pause } from "node:timers/promises";

import type { Page, Request } from "@playwright/test";

/** A page has settled when it shows nothing as loading and has asked for nothing for this long. */
const QUIET_MS = 400;
const LIMIT_MS = 120_000;

/** The block watcher sends this on a timer, whatever the page shows. */
const POLL = "eth_getBlockByNumber";

export interface Visit {
  /** From the start of navigation until the last answer is on screen. */
  milliseconds: number;
  /** JSON-RPC calls from the browser, counting each one in a batch, but for the block watcher's. */
  rpcCalls: number;
}

function rpcCallsIn(request: Request): number {
  const calls = [request.postDataJSON()].flat() as { method: string }[];
  return calls.filter(({ method }) => method !== POLL).length;
}

/** Loads a page and waits until it has settled. It throws if the page or any of its data fails. */
export async function visit(page: Page, url: string): Promise<Visit> {
  await page.goto("about:blank");
  const pending = new Set<Request>();
  const began = performance.now();
  let [busyAt, rpcCalls] = [began, 0];
  let failure: string | undefined;

  page.on("request", (request) => {
    const isRpc = request.method() === "POST";
    const calls = isRpc ? rpcCallsIn(request) : 0;
    rpcCalls += calls;
    const isPrefetch = "next-router-prefetch" in request.headers();
    if (isRpc ? calls > 0 : !isPrefetch) pending.add(request);
  });
  page.on("response", (response) => {
    if (response.status() >= 500 || (response.url() === url && !response.ok())) {
      failure = `${response.url()} answered ${response.status()}.`;
    }
  });
  const finish = (request: Request): void => {
    if (pending.delete(request)) busyAt = performance.now();
  };
  page.on("requestfinished", finish).on("requestfailed", finish);

  try {
    await page.goto(url, { timeout: LIMIT_MS });
    const loading = page.locator("[data-loading]:visible");
    do {
      const isBusy = pending.size > 0 || (await loading.count()) > 0;
      if (isBusy) busyAt = performance.now();
      if (failure) throw new Error(failure);
      if (busyAt - began > LIMIT_MS) throw new Error(`${url} never settled.`);
      await pause(20);
    } while (performance.now() - busyAt < QUIET_MS);
  } finally {
    page.removeAllListeners();
  }
  return { milliseconds: busyAt - began, rpcCalls };
}

/** Connects the demo wallet of this name, for this and later visits. */
export async function actAs(page: Page, url: string, name: string): Promise<void> {
  await visit(page, url);
  await page.getByLabel("Demo wallet").selectOption({ label: name });
  await page.getByRole("banner").getByRole("button", { name }).waitFor();
}
