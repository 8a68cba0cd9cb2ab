import type { Page, Request } from "@playwright/test";

import type { Chain } from "@/e2e/support/chain";

const STEP_SECONDS = 2;

/**
 * Runs a page's installed clock forward, with a block every two seconds, and counts the calls that
 * it sends to `rpcUrl`. The clock waits for each answer, or the page would take it for a timeout.
 */
export async function countIdleCalls(page: Page, chain: Chain, rpcUrl: string, seconds: number) {
  const sent: Request[] = [];
  const note = (request: Request) => request.url() === rpcUrl && sent.push(request);
  page.on("request", note);
  for (let passed = 0; passed < seconds; passed += STEP_SECONDS) {
    await chain.node.mine({ blocks: 1 });
    await page.clock.runFor(STEP_SECONDS * 1_000);
    await Promise.all(sent.map((request) => request.response()));
  }
  page.off("request", note);
  return sent.flatMap((request) => request.postDataJSON()).length;
}

/** A headless browser hides no tab, so this tells the page what a browser would. */
export function setHidden(page: Page) {
  return page.evaluate(() => {
    Object.defineProperties(document, {
      hidden: { value: true },
      visibilityState: { value: "hidden" },
    });
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
  });
}
