import { parseEther, size, toFunctionSelector } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { modulesOf, someAddresses } from "@/e2e/modules/setup";
import { countIdleCalls, setHidden } from "@/e2e/platform/idle";
import { KEYS, test } from "@/e2e/platform/roughNetwork";
import { openPool } from "@/e2e/staking/setup";
import { expect, failedWrite, snapshot, write } from "@/e2e/support/fixtures";
import { disconnect } from "@/lib/access";
import { signTicketLink } from "@/lib/events/link";
import { getListAccounts } from "@/lib/modules";
import { PROVIDER_ERRORS } from "@/test/support/roughProvider";

const TROUBLE =
  /can't reach|may be missing|couldn't be loaded|unavailable|no such access|base unit/i;

test("create, join, check, door, stop and withdraw, in USDC through a rough provider", async ({
  page,
  context,
  chain,
  wallet,
  network: { usdc, provider, log },
}) => {
  test.slow();
  const [form, view, manage] = [new CreatePage(page), new AccessPage(page), new ManagePage(page)];
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const dollarsOf = (account) => chain.balance(usdc.address, account);
  await usdc.mint(member.address, usd(100));
  const timeOfLastWrite = async () =>
    chain.timeOf(await chain.client.getTransactionReceipt({ hash: wallet.sent.at(-1)!.hash }));

  const accessId = await test.step("create", async () => {
    await wallet.use(holder);
    await form.open("Pay as you go");
    await form.fill({ Name: "The night shift", Currency: "USDC · USD Coin" });
    // A cent a second.
    await form.fill({ Price: "36", "For every": [1, "hours"], "Least to prepay": "36" });
    const id = await form.create();
    await expect(page.getByRole("heading", { name: "The night shift" })).toBeVisible();
    return id;
  });
  const check = async () =>
    (await page.request.get(`/api/access/${accessId}/check?account=${member.address}`)).json();

  await test.step("share something with members", async () => {
    await manage.setting("Content");
    await signIn(page);
    await page.getByLabel("Text", { exact: true }).fill("The side door opens with 4902.");
    await button(page, "Save").click();
    await expect(page.getByRole("status").filter({ hasText: /^Saved/ })).toBeVisible();
  });

  const joinedAt = await test.step("join", async () => {
    await wallet.use(member);
    await view.open(accessId);
    await view.join({ prepay: "50" });
    await expect(view.payButton).toBeHidden();
    expect(await dollarsOf(member)).toBe(usd(50));
    return timeOfLastWrite();
  });

  await test.step("check", async () => {
    await expect.poll(check).toEqual({ connected: true, role: 1, until: Number(joinedAt) + 5_000 });
    await signIn(page);
    await expect(page.getByRole("region", { name: /^For \w+s$/ })).toContainText("4902");
    await snapshot(page, "rough-member");
  });

  await test.step("door", async () => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await button(page, "Show my pass").click();
    await button(page, "Copy the pass as text").click();
    const pass = await page.evaluate(() => navigator.clipboard.readText());
    await wallet.use(holder);
    await page.goto(`/access/${accessId}/door`);
    await signIn(page);
    await page.getByLabel("Or paste a pass").fill(pass);
    await page.keyboard.press("Enter");
    await expect(page.getByRole("status", { name: "Verdict" })).toHaveText(/^Yes.*Subscriber/);
  });

  const cost = await test.step("stop", async () => {
    await wallet.use(member);
    await view.open(accessId);
    await view.leave();
    const cents = (await timeOfLastWrite()) - joinedAt;
    expect(await dollarsOf(member)).toBe(usd(100) - cents * usd(0.01));
    await expect.poll(check).toMatchObject({ connected: false });
    return cents * usd(0.01);
  });

  await test.step("withdraw", async () => {
    await wallet.use(holder);
    await manage.open(accessId);
    await manage.withdraw("USDC");
    expect(await dollarsOf(holder)).toBe(cost);
    expect(await dollarsOf(chain.contracts.AccessRegistry)).toBe(0n);
    await expect(page.locator("body")).not.toContainText(TROUBLE);
  });

  expect(provider.refused, "calls that met a limit").toBeGreaterThan(0);
  const searchers = provider.calls.filter(({ method }) => method === "eth_getLogs");
  expect(searchers.map(({ path }) => path)).toContain(KEYS.indexer);
  expect(searchers.map(({ path }) => path)).not.toContain(KEYS.server);
  expect(log.join("\n")).not.toMatch(/server-key|indexer-key/);
});

test("with no ETH, a wallet buys tickets, and a passkey claims one and takes its refund", async ({
  page,
  browser,
  chain,
  wallet,
  network: { url, usdc },
}) => {
  test.slow();
  const [organiser, buyer] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
  const startsAt = Number((await chain.now()) + 30n * DAY);
  const date = { startsAt, endsAt: startsAt + 3_600, salesCloseAt: startsAt };
  const options = { date, transferable: true, refunds: [{ notice: 86_400, share: 10_000 }] };
  const terms = {
    model: "oneTime",
    currency: usdc.address,
    price: usd(20),
    duration: 3_600n,
    maxAdvance: 0n,
  };
  const [accessId] = await Promise.all([
    mintWith(chain, organiser, { roles: [{ id: 1, name: "Seat", terms, options }] }),
    usdc.mint(buyer.address, usd(50)),
  ]);
  // A page that nobody touches reads again only after a minute, so its first read must not be behind.
  async function outwaitLag() {
    const height = () => chain.client.getBlockNumber({ cacheTime: 0 });
    await expect.poll(height).toBeGreaterThan((await height()) + 2n);
  }
  const view = new AccessPage(page);
  await wallet.use(buyer);
  await outwaitLag();
  await view.open(accessId);
  await view.join();
  expect([await chain.balance(usdc.address, buyer), wallet.sent]).toEqual([usd(30), []]);

  const link = await signTicketLink(chain.walletOf(buyer), {
    contracts: chain.contracts,
    accessId,
  });
  const [phone] = await Promise.all([openPhone(browser), outwaitLag()]);
  await phone.page.goto(`${url}/access/${accessId}/claim#${link}`);
  const friend = await continueWithPasskey(phone.page);
  await write(button(phone.page, "Claim the ticket"));
  const atPhone = new AccessPage(phone.page);
  await outwaitLag();
  await phone.page.goto(`${url}/access/${accessId}`);
  await atPhone.act("Cancel ticket");
  expect(await chain.balance(usdc.address, friend)).toBe(usd(20));
  await expect(phone.page.locator("body")).not.toContainText(TROUBLE);
  await phone.close();
});

test("a member's pages load within the limits, outlast an outage, and rest when idle", async ({
  page,
  chain,
  wallet,
  network: { usdc, provider },
}) => {
  const view = new AccessPage(page);
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const terms = { model: "stream", currency: usdc.address, rate: usd(25), period: DAY };
  const roles = [{ id: 1, name: "Regular", terms: { ...terms, minimum: usd(25) } }];
  const [accessId, pool] = await Promise.all([
    mintWith(chain, holder, { name: "The day shift", roles }),
    openPool(chain, member, {
      ...{ name: "The slow pool", collections: [chain.contracts.BackedNFT] },
      ...{ rewardPerSecond: 1n, minStakingTime: 0n, funds: parseEther("0.01") },
    }),
    usdc.mint(member.address, usd(100)),
  ]);
  await wallet.use(member);

  await test.step("a token's decimals are waited for, and never guessed", async () => {
    const [error] = PROVIDER_ERRORS;
    provider.faults.intercept = ({ params }) =>
      params[0]?.data === toFunctionSelector("decimals()") ? { error } : undefined;
    await view.open(accessId);
    await expect(view.payButton).toHaveAccessibleDescription("The price can't be read just now.");
    await expect(page.locator("main")).not.toContainText("25,000,000");
    await snapshot(page, "price-unread");
    provider.faults.intercept = undefined;
    await expect(view.payButton).toHaveText("Pay 25 USDC");
  });

  await test.step("the checkout stays through an outage", async () => {
    const prepay = view.checkout.getByLabel("Prepay", { exact: true });
    const banner = page.getByRole("alert").filter({ hasText: "Figures may be out of date" });
    await prepay.fill("40");
    provider.faults.intercept = () => ({ error: { code: -32_001, message: "block not found" } });
    await expect(async () => {
      await page.keyboard.press("Shift");
      await expect(banner).toBeVisible({ timeout: 1_000 });
    }).toPass();
    provider.faults.intercept = undefined;
    await expect(banner).toBeHidden();
    await expect(prepay).toHaveValue("40");
  });

  await joinAs(chain, member, accessId);
  const listed = async () =>
    (await page.request.get(`/api/index/accounts/${member.address}/connections`)).text();
  await expect.poll(listed).toContain("The day shift");
  for (const [route, text] of [
    ["/me", /The day shift.*The slow pool/],
    [`/pools/${pool}`, "The slow pool"],
  ] as const) {
    await test.step(`${route} loads`, async () => {
      await page.goto(route);
      await expect(page.locator("main")).toContainText(text);
      await expect(page.locator("[data-loading]:visible")).toHaveCount(0);
      await expect(page.locator("body")).not.toContainText(TROUBLE);
    });
  }

  await test.step("an idle page makes at most 20 calls a minute, and a hidden one none", async () => {
    provider.faults = {};
    // With both a past connection and a checkout, this is the access page at its fullest.
    const { contracts } = chain;
    await chain.send(member, disconnect({ contracts, accessId, account: member.address }));
    await page.clock.install();
    await view.open(accessId);
    await expect(view.connection).toBeVisible();
    await expect(view.payButton).toBeEnabled();
    await expect(page.locator("[data-loading]:visible")).toHaveCount(0);
    const count = (seconds) => countIdleCalls(page, chain, provider.url + KEYS.browser, seconds);
    await count(10);
    for (const minute of [1, 2, 3]) {
      const calls = await count(60);
      expect(calls, `minute ${minute}`).toBeGreaterThan(0);
      expect(calls, `minute ${minute}`).toBeLessThanOrEqual(20);
    }
    await setHidden(page);
    expect(await count(90)).toBe(0);
  });
});

test("an upload that the network's estimates part in two resumes after a reload", async ({
  page,
  chain,
  wallet,
  network: { provider },
}) => {
  const [owner, accounts] = [await chain.newAccount(), someAddresses(30)];
  const address = await modulesOf(chain, owner).newList("The guest list");
  const error = { code: -32_000, message: "gas required exceeds allowance" };
  provider.faults.intercept = ({ method, params }) =>
    method === "eth_estimateGas" && size(params[0].data) > 20 * 32 ? { error } : undefined;
  await wallet.use(owner);
  // The provider's nodes may not have the list's block yet.
  await expect(async () => {
    await page.goto(`/modules/${address}`);
    await page
      .getByLabel("Addresses", { exact: true })
      .fill(accounts.join("\n"), { timeout: 5_000 });
  }).toPass();

  wallet.onNextPrompt(() => {});
  wallet.rejectNext();
  expect(await failedWrite(button(page, "Add 30 addresses"))).toContain(
    "1 of 2 parts went through",
  );
  await page.reload();
  await expect(page.getByText("15 of 30 addresses are done")).toBeVisible();
  await write(button(page, "Resume"));
  expect(await getListAccounts(chain.client, { address })).toEqual(accounts);
});
