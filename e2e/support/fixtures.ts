import { test as base, expect, type Page } from "@playwright/test";

import { connectChain, type Chain } from "@/e2e/support/chain";
import { translatePage } from "@/e2e/support/translate";
import { TestWallet } from "@/e2e/support/wallet";
import { expectReady } from "@/e2e/support/write";

export { expect };
export { snapshot } from "@/e2e/support/snapshot";
export { failedWrite, write } from "@/e2e/support/write";

export const test = base.extend<{ wallet: TestWallet; guard: void }, { chain: Chain }>({
  chain: [async ({}, use) => use(await connectChain()), { scope: "worker" }],

  /** `goto` and `reload` also wait for the page's scripts to run: until then a click does nothing. */
  async page({ page }, use) {
    if (process.env.TRANSLATED) await page.addInitScript(translatePage);
    for (const name of ["goto", "reload"]) {
      const navigate = page[name].bind(page);
      page[name] = async (...args) => {
        const response = await navigate(...args);
        await expectReady(page);
        return response;
      };
    }
    await use(page);
  },

  async wallet({ context, chain }, use) {
    const wallet = new TestWallet(context, chain);
    await wallet.install();
    await use(wallet);
    if (!(await chain.node.getAutomine())) await wallet.release();
  },

  /** Fails a test whose page threw. */
  guard: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(error.error().stack ?? error.error().message));
      await use();
      expect(errors, "errors thrown in the page").toEqual([]);
    },
    { auto: true },
  ],
});

/** From now on, the page finds the indexer down. Returns a function that brings it back. */
export async function blockIndexer(page: Page) {
  const pattern = "**/api/index/**";
  await page.route(pattern, (route) =>
    route.fulfill({ status: 503, json: { error: "The indexer is unavailable." } }),
  );
  return () => page.unroute(pattern);
}
