import { parseEther } from "viem";

import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { ETH } from "@/lib/chain/call";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";

const DAY = 86_400;

test("demo wallets connect, switch and survive a reload, with no outside request", async ({
  page,
  chain,
}) => {
  const outside: string[] = [];
  page.on(
    "request",
    (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && outside.push(request.url()),
  );
  const accounts = await chain.walletOf(chain.deployer).getAddresses();
  expect(DEMO_ACCOUNTS.map(({ address }) => address)).toEqual(accounts.slice(0, 8));

  await page.goto("/me");
  await snapshot(page, "me-disconnected");
  await page.getByRole("button", { name: "Connect wallet" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Holder" }).click();
  await expect(page.getByRole("button", { name: "Account: Holder" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "Needs you" })).toBeVisible();

  await page.getByLabel("Demo wallet").selectOption({ label: "Second member" });
  await expect(page.getByRole("button", { name: "Account: Second member" })).toBeVisible();
  await page.reload();
  await page.getByRole("button", { name: "Account: Second member" }).click();
  await snapshot(page, "account");

  await page.getByRole("button", { name: "Disconnect" }).click();
  await expect(page.getByRole("button", { name: "Connect wallet" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("button", { name: "Connect wallet" })).toBeVisible();

  await page.goto("/access/10");
  await expect(page.getByRole("button", { name: "Harbour Example Co-op" })).toBeVisible();
  expect(outside).toEqual([]);
});

test("the faucet funds any wallet, and the clock follows a skip", async ({
  page,
  chain,
  wallet,
}) => {
  const account = await chain.newAccount({ eth: 0n });
  await wallet.use(account, { connected: false });
  await page.goto("/me");
  await page.getByRole("button", { name: "Choose a wallet" }).click();
  await page.getByRole("button", { name: "Test Wallet" }).click();
  await expect(page.getByRole("button", { name: /^Account/ })).toBeVisible();

  const demo = page.getByRole("region", { name: "Demo controls" });
  await demo.getByRole("button", { name: "Get test money" }).click();
  await expect(demo).toContainText("Added 10 ETH and 1,000 USD");
  expect(await chain.balance(ETH, account)).toBe(parseEther("10"));
  expect(await chain.balance(chain.contracts.DemoDollar, account)).toBe(1_000_000_000n);

  const shown = async () =>
    Date.parse((await demo.locator("time").getAttribute("datetime"))!) / 1000;
  const before = Number(await chain.now());
  await demo.getByRole("button", { name: "Skip ahead a day" }).click();
  await expect(demo).toContainText("Skipped a day");
  const { timestamp } = await chain.client.getBlock();
  expect(Math.round((Number(timestamp) - before) / DAY)).toBe(1);
  await expect.poll(shown).toBeGreaterThanOrEqual(before + DAY);

  // No block is mined here: the page must know the time all the same.
  await chain.node.increaseTime({ seconds: 3 * DAY });
  await expect.poll(shown).toBeGreaterThanOrEqual(before + 4 * DAY);
});

test("a wrong link says so, and the menu works on a phone", async ({ page }) => {
  const response = await page.goto("/no-such-page");
  expect(response!.status()).toBe(404);
  expect(response!.headers()["content-security-policy"]).toContain("frame-ancestors 'none'");
  await expect(page.getByRole("heading", { name: "There's nothing here" })).toBeVisible();
  await snapshot(page, "not-found");

  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole("link", { name: "Browse accesses" }).click();
  await expect(page.getByRole("button", { name: "Connect wallet" })).toBeEnabled();
  await page.getByRole("button", { name: "Menu" }).click();
  const links = page.getByRole("navigation", { name: "Main" }).getByRole("link");
  await expect(links).toHaveCount(10);
  await links.filter({ hasText: /^Me/ }).click();
  await expect(page.getByRole("heading", { name: "Me", exact: true })).toBeVisible();
  await expect(links).toHaveCount(0);
});

test("on a slow connection, a field takes no text until it can read it", async ({ context }) => {
  const page = await context.newPage();
  const scripts = Promise.withResolvers<void>();
  await page.route("**/_next/static/**/*.js", async (route) => {
    await scripts.promise;
    await route.continue();
  });
  await page.goto("/pools", { waitUntil: "commit" });
  const search = page.getByLabel("Search pools");
  await expect(search).toBeDisabled();

  scripts.resolve();
  await search.fill("Four-week");
  await expect(page.getByRole("list", { name: "Pools" }).getByRole("link")).toHaveText([
    "Four-week lock",
  ]);
});
