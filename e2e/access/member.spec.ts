import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { blockIndexer, expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { disconnect, invite, setRole } from "@/lib/access";

const once = (currency, price: bigint, days: bigint, maxAdvance = 0n) =>
  ({ model: "oneTime", currency, price, duration: days * DAY, maxAdvance }) as const;
const stream = (currency, rate: bigint) =>
  ({ model: "stream", currency, rate, period: DAY, minimum: usd(30) }) as const;

test("a visitor with no wallet searches, and reads the price with every fee", async ({ page }) => {
  const view = new AccessPage(page);
  const tiles = page.getByRole("list", { name: "Accesses" }).getByRole("listitem");
  await page.goto("/");
  await expect(tiles.filter({ hasText: "Foundry Street Desks" })).toContainText("0.003 ETH a day");
  await snapshot(page, "home");

  await page.getByRole("searchbox").fill("set type by hand");
  await expect(tiles).toHaveCount(1);
  await page.getByRole("button", { name: "Work" }).click();
  await expect(page.getByText("Nothing matches")).toBeVisible();
  await page.getByRole("button", { name: "All", exact: true }).click();
  await tiles.getByRole("link", { name: "Letterpress workshop" }).click();

  await expect(view.checkout).toContainText(
    /Price120.00 USD.*Sales tax \(8%\)9.60 USD.*Total now129.60 USD/,
  );
  await expect(view.checkout).toContainText("Designer's royalty: 5% of the holder's share");
  await expect(view.checkout.getByRole("button", { name: "Connect to join" })).toBeEnabled();
  await expect(page).toHaveTitle("Letterpress workshop · Latchkey");
  await snapshot(page, "access-visitor");

  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("set type by hand");
  await view.open(999_999n);
  await expect(page.getByRole("heading", { name: "There is no such access" })).toBeVisible();
});

test("with the indexer down, a member joins, stops and withdraws", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts } = chain;
  const currency = contracts.DemoDollar;
  const [holder, member] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const accessId = await mintWith(chain, holder, {
    name: "Night desk",
    roles: [{ id: 1, name: "Desk", terms: stream(currency, usd(10)) }],
  });
  const view = new AccessPage(page);
  await blockIndexer(page);
  await wallet.use(member);

  await page.goto("/");
  await expect(page.getByText("Lists are unavailable")).toBeVisible();
  await page.getByRole("searchbox").fill(`#${accessId}`);
  await page.getByRole("link", { name: `Open access #${accessId}` }).click();
  await expect(page.getByRole("heading", { name: "Night desk" })).toBeVisible();
  await view.join({ prepay: "50" });
  await expect(view.connection).toContainText("Lists are unavailable");

  const { start } = (await connectionOf(chain, accessId, member))!.state;
  wallet.onNextPrompt(() => chain.at(start + DAY));
  await view.leave();
  expect(await chain.balance(currency, member)).toBe(usd(90));

  // A removal credits the refund, which the member then withdraws.
  const rejoined = await chain.timeOf(await joinAs(chain, member, accessId, 1, usd(40)));
  await chain.at(rejoined + DAY / 2n);
  await chain.send(holder, disconnect({ contracts, accessId, account: member.address }));
  await expect(view.connection).toContainText("The holder removed the member");
  await view.withdraw();
  expect(await chain.balance(currency, member)).toBe(usd(85));

  await page.goto("/me");
  await expect(page.getByRole("region", { name: "Needs you" })).toContainText(
    "Something may be missing",
  );
  await expect(page.getByRole("region", { name: "What you have joined" })).toContainText(
    "Lists are unavailable",
  );
});

test("a stream ticks, takes a gift, carries over to new terms and changes role", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts } = chain;
  const currency = contracts.DemoDollar;
  const holder = await chain.newAccount();
  const [member, friend] = [
    await chain.newAccount({ dollars: usd(100) }),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const desk = { id: 1, name: "Desk", terms: stream(currency, usd(10)) };
  const guest = { id: 2, name: "Guest", terms: once(currency, 0n, 0n), invitationOnly: true };
  const accessId = await mintWith(chain, holder, { name: "Loft desks", roles: [desk, guest] });
  const start = await chain.timeOf(await joinAs(chain, member, accessId));
  const view = new AccessPage(page);

  await wallet.use(friend);
  await view.open(accessId);
  await view.chooseRole("Guest");
  await expect(view.checkout).toContainText("This role is by invitation");
  await page.getByText("Find someone else's connection").click();
  await page.getByLabel("Member", { exact: true }).fill(member.address);
  await page.getByRole("button", { name: "Find", exact: true }).click();
  await view.topUp("20");
  expect(await chain.balance(currency, friend)).toBe(usd(80));
  expect((await connectionOf(chain, accessId, member))!.state.end).toBe(start + 5n * DAY);

  await wallet.use(member);
  await chain.skip(3n * DAY);
  const balance = view.connection.getByRole("listitem").filter({ hasText: "Balance left" });
  await expect(balance).toContainText("19.9");
  await expect(balance).not.toHaveText((await balance.textContent())!);
  await snapshot(page, "access-stream");

  await chain.send(
    holder,
    setRole({ contracts, accessId, role: { ...desk, terms: stream(currency, usd(15)) } }),
  );
  await page.goto("/me");
  await page
    .getByRole("region", { name: "Needs you" })
    .getByRole("link", { name: "Renew" })
    .click();
  await view.begin("See the new terms");
  await expect(view.dialog).toContainText("Pay 15 USD a day");
  await snapshot(page, "access-new-terms");
  await view.confirm("Accept and renew");
  await expect(view.connection).toContainText("keeps its price: 10 USD a day");
  await expect(balance).toContainText("49.9");
  await expect(view.connection).toContainText(/Active.*Started/);
  expect((await connectionOf(chain, accessId, member))!.state.end).toBe(start + 7n * DAY);

  // A day at the old price is left, and all 30 that was paid at the new one.
  await chain.send(holder, invite({ contracts, accessId, role: 2, accounts: [member.address] }));
  await page.getByRole("button", { name: "Change role" }).click();
  await expect(view.checkout).toContainText("You are invited");
  wallet.onNextPrompt(() => chain.at(start + 4n * DAY));
  await view.join();
  await expect(view.connection).toContainText("Never ends");
  expect(await chain.balance(currency, member)).toBe(usd(100 - 30 - 30 + 10 + 30));
});

test("a booking takes a lapsed seat, is renewed, and is refunded from the holder's pocket", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts } = chain;
  const currency = contracts.DemoDollar;
  const [holder, first, member] = [
    await chain.newAccount({ dollars: usd(100) }),
    await chain.newAccount({ dollars: usd(10) }),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const role = { id: 1, name: "Locker", terms: once(currency, usd(10), 1n, 30n * DAY) };
  const accessId = await mintWith(chain, holder, {
    roles: [role],
    settings: { maxConnections: 1 },
  });
  await joinAs(chain, first, accessId);
  const view = new AccessPage(page);
  await wallet.use(member);
  await view.open(accessId);
  await expect(view.checkout).toContainText("Every seat is taken. Try again");

  await chain.skip(DAY);
  await expect(view.checkout).toContainText("the time of one has run out");
  const start = ((await chain.now()) / DAY + 10n) * DAY;
  await view.checkout.getByLabel("Start later").check();
  await view.checkout
    .getByLabel("Start", { exact: true })
    .fill(new Date(Number(start) * 1_000).toISOString().slice(0, 16));
  await view.join();
  await expect(view.connection).toContainText("Booked");
  await view.act("Renew");
  expect((await connectionOf(chain, accessId, member))!.state).toMatchObject({
    start,
    end: start + 2n * DAY,
  });

  await wallet.use(holder);
  await page.goto("/me");
  await expect(page.getByRole("region", { name: "Money to withdraw" })).toContainText("30 USD");
  await view.withdraw();
  await view.open(accessId, member);
  await view.begin("Remove member");
  await expect(view.dialog).toContainText("From your wallet20 USD");
  await snapshot(page, "access-remove");
  await view.confirm("Remove and refund");
  expect(await chain.balance(currency, holder)).toBe(usd(110));

  await wallet.use(member);
  await page.getByRole("button", { name: "Send elsewhere" }).click();
  await view.dialog.getByLabel("Send to").fill(chain.contracts.AccessRegistry);
  await expect(view.dialog).toContainText("one of Latchkey's contracts, and not a wallet");
  await expect(view.dialog.getByRole("button", { name: "Withdraw" })).toBeDisabled();
  await view.dialog.getByLabel("Send to").fill(first.address);
  await view.confirm("Withdraw");
  expect(await chain.balance(currency, first)).toBe(usd(20));
});

test("a final connection and an unknown model are flagged, and names stay text", async ({
  page,
  chain,
  wallet,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const { address: model } = await chain.deploy("OneTimeModel");
  const currency = "0x0000000000000000000000000000000000000000";
  const raw = {
    model,
    currency,
    price: 5n,
    rate: 0n,
    deposit: 0n,
    duration: 3_600,
    maxAdvance: 0,
    agent: currency,
    config: "0x",
  } as const;
  const name = '<img src=x onerror="throw 1">';
  const accessId = await mintWith(chain, holder, {
    name,
    settings: { fungibleConnections: false, accessibility: "protected" },
    roles: [{ id: 1, name: "<b>Odd</b>", terms: { model: "custom", currency, raw } }],
  });
  const view = new AccessPage(page);
  await wallet.use(member);
  await view.open(accessId);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await expect(view.checkout).toContainText(/<b>Odd<\/b>.*Unknown trust model.*This is final/);

  await view.ask();
  await expect(view.payButton).toBeDisabled();
  await write(view.checkout.getByRole("button", { name: "Withdraw request" }));
  expect((await connectionOf(chain, accessId, member))!.status).toBe("cancelled");
  await view.ask();
  await chain.send(
    holder,
    invite({ contracts: chain.contracts, accessId, role: 1, accounts: [member.address] }),
  );
  await expect(view.checkout).toContainText("The holder has approved you");
  await snapshot(page, "access-warnings");
  await view.join();
  await expect(view.connection).toContainText("Active");
  await expect(view.connection.getByRole("button", { name: "Leave" })).toHaveCount(0);
});
