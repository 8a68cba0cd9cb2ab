import {
  expect,
  test as base,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from "@playwright/test";

import { connectChain, type Chain, type Sender } from "@/e2e/support/chain";
import { translatePage } from "@/e2e/support/translate";
import { TestWallet } from "@/e2e/support/wallet";
import { expectReady } from "@/e2e/support/write";

export { expect };
export { snapshot } from "@/e2e/support/snapshot";
export { failedWrite, write } from "@/e2e/support/write";

/** `goto` and `reload` then also wait for the page's scripts to run: until then a click does nothing. */
async function prepare(page: Page) {
  if (process.env.TRANSLATED) await page.addInitScript(translatePage);
  for (const name of ["goto", "reload"]) {
    const navigate = page[name].bind(page);
    page[name] = async (...args) => {
      const response = await navigate(...args);
      await expectReady(page);
      return response;
    };
  }
  return page;
}

type Visit = (account: Sender, options?: BrowserContextOptions) => Promise<Page>;

export const test = base.extend<
  { wallet: TestWallet; guard: string[]; visit: Visit },
  { chain: Chain }
>({
  chain: [async ({}, use) => use(await connectChain()), { scope: "worker" }],

  page: async ({ page }, use) => use(await prepare(page)),

  /** Opens another person's browser, with their wallet connected. */
  async visit({ browser, chain, guard }, use) {
    const contexts: BrowserContext[] = [];
    await use(async (account, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      context.on("weberror", (error) => guard.push(error.error().message));
      const wallet = new TestWallet(context, chain);
      await wallet.install();
      await wallet.use(account);
      return prepare(await context.newPage());
    });
    await Promise.all(contexts.map((context) => context.close()));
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
      await use(errors);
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
