import {
  expect,
  test as base,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from "@playwright/test";
import { parseEther, type Address } from "viem";
import { privateKeyToAddress } from "viem/accounts";

import { connectChain, type Chain, type Sender } from "@/e2e/support/chain";
import { translatePage } from "@/e2e/support/translate";
import { TestWallet } from "@/e2e/support/wallet";
import { expectReady } from "@/e2e/support/write";
import { DEMO_RELAYER_KEY } from "@/scripts/stack/demo";
import { connectToStack } from "@/scripts/stack/remote";
import { startInbox } from "@/test/support/inbox";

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

const RELAYER = privateKeyToAddress(DEMO_RELAYER_KEY);

type Inbox = Awaited<ReturnType<typeof startInbox>>;

const servicesOf = async (stack: { url: string }) =>
  (await fetch(`${stack.url}/api/services`)).json();

/** Waits until the worker has seen it, since pages offer the relayer only while it has ETH. */
async function fundRelayer(chain: Chain, value: bigint) {
  await chain.node.setBalance({ address: RELAYER, value });
  const offered = async () => (await servicesOf(chain.stack)).relayer;
  await expect.poll(offered, { timeout: 60_000 }).toBe(value > 0n ? RELAYER : null);
}

type Visit = (account: Sender, options?: BrowserContextOptions) => Promise<Page>;

export const test = base.extend<
  { wallet: TestWallet; guard: string[]; visit: Visit; relayer: Address },
  { chain: Chain; mailServer: Inbox | undefined; inbox: Inbox }
>({
  chain: [
    async ({}, use) => {
      const chain = await connectChain();
      await fundRelayer(chain, 0n);
      await use(chain);
    },
    { scope: "worker" },
  ],

  /** Lets the worker send transactions. In other tests they would take the blocks whose times those set. */
  async relayer({ chain }, use) {
    await fundRelayer(chain, parseEther("100"));
    await use(RELAYER);
    await fundRelayer(chain, 0n);
  },

  /** The SMTP server that the demo was told of, if any. Pages offer mail only while it is up. */
  mailServer: [
    async ({}, use) => {
      const { SMTP_URL } = process.env;
      if (!SMTP_URL) return use(undefined);
      const inbox = await startInbox(Number(new URL(SMTP_URL).port));
      const isOffered = async () => (await servicesOf(connectToStack())).mail;
      await expect.poll(isOffered, { timeout: 60_000 }).toBe(true);
      await use(inbox);
      await inbox.close();
    },
    { scope: "worker", auto: true },
  ],

  inbox: [
    async ({ mailServer }, use) => {
      if (!mailServer)
        throw new Error("Give the demo and the tests one SMTP_URL, such as smtp://127.0.0.1:2525.");
      await use(mailServer);
    },
    { scope: "worker" },
  ],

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
  let isDown = true;
  await page.route("**/api/index/**", (route) =>
    isDown
      ? route.fulfill({ status: 503, json: { error: "The indexer is unavailable." } })
      : route.fallback(),
  );
  // Removing the last route while a page is loading can leave its requests hanging.
  return () => void (isDown = false);
}
