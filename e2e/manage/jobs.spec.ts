import type { Page } from "@playwright/test";

import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { accessOf, DAY, joinAs, usd } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { bookAs, iso, plus, today } from "@/e2e/stays/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";

/** From the front page to the new access's own. */
async function create(page: Page, invitation: string, entries, more?) {
  await page.goto("/");
  await page.getByRole("link", { name: invitation }).click();
  const form = new CreatePage(page);
  await form.fill(entries);
  await expect(form.preview).toContainText("USD");
  await expectJobWords(page);
  if (more) {
    await form.button("Show all options").click();
    await form.fill(more);
  }
  return form.create();
}

/** Reads each tab, and each part under Settings. */
async function readAll(manage: ManagePage, job: string, tabs: string[]) {
  const { page } = manage;
  await expect(manage.tab(/./)).toHaveText(tabs);
  await manage.setting("Questions");
  await signIn(page);
  for (const tab of tabs) {
    await manage.tab(tab).click();
    await expectJobWords(page);
    await snapshot(page, `${job}-${tab.toLowerCase()}`);
  }
  for (const part of await page
    .getByRole("navigation", { name: "Settings" })
    .getByRole("button")
    .all()) {
    await part.click();
    await expect(part).toHaveAttribute("aria-current", "true");
    await expectJobWords(page);
  }
}

async function withdraw(manage: ManagePage) {
  await manage.tab("Earnings").click();
  await manage.button("Withdraw", manage.earnings("USD")).click();
  await expectJobWords(manage.page);
  await write(manage.button("Withdraw", manage.dialog));
}

async function findCard(page: Page, kind: string, name: string) {
  await page.goto("/?sort=newest");
  await button(page, kind).click();
  const cards = page.getByRole("list", { name: "Accesses" }).getByRole("listitem");
  await expect(cards.first()).toContainText(name);
  return cards;
}

test("a host lists a room with a deposit and is paid, in a host's words", async ({
  page,
  chain,
  wallet,
}) => {
  const [host, guest] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(500) })];
  const manage = new ManagePage(page);
  await wallet.use(host);
  const room = { Name: "Room over the bakery", "Price a night": "40.5" };
  const accessId = await create(page, "Let a place", room, { "Security deposit": "100" });

  const cards = await findCard(page, "Stays", room.Name);
  await expect(cards.first()).toContainText("40.50 USD a night + 100 USD deposit");
  await expect(cards.filter({ hasNotText: "Book dates" })).toHaveCount(0);

  const from = plus(await today(chain), 2);
  await bookAs(chain, guest, accessId, [from, plus(from, 2)]);
  await manage.open(accessId);
  await readAll(manage, "host", ["Calendar", "Guests", "Earnings", "Rates", "Settings"]);

  await chain.skip(30n * DAY);
  await manage.open(accessId);
  await withdraw(manage);
  expect(await chain.balance(chain.contracts.DemoDollar, host)).toBe(usd(81));
});

test("an organiser adds a ticket for the same date, corrects the zone and is paid", async ({
  page,
  chain,
  wallet,
}) => {
  const [organiser, guest] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(50) }),
  ];
  const [manage, form] = [new ManagePage(page), new CreatePage(page)];
  const evening = iso(plus(await today(chain), 3));
  await wallet.use(organiser);
  const accessId = await create(page, "Sell tickets", {
    ...{ Name: "Lantern walk", "Time zone": "Asia/Tokyo", "Price of a ticket": "12" },
    ...{ Starts: `${evening}T19:00`, Ends: `${evening}T21:00` },
  });

  await manage.tab("Tickets").click();
  await manage.button("Add a ticket type").click();
  await expect(form.field("Starts")).toHaveValue(`${evening}T19:00`);
  await expect(manage.dialog.locator('[aria-invalid="true"]')).toHaveCount(0);
  await form.fill({ "Ticket type name": "With supper", "Price of a ticket": "30" });
  await expectJobWords(page);
  await snapshot(page, "organiser-second-ticket");
  await write(manage.button("Add the ticket type"));
  const [first, second] = (await accessOf(chain, accessId)).roles;
  expect(second.options).toEqual(first.options);
  await joinAs(chain, guest, accessId, 2);

  // Neither zone has summer time, and they are five hours apart.
  await manage.tab("Settings").click();
  await form.fill({ "Time zone": "Asia/Dubai" });
  await expect(
    page.getByText(/7:00 PM to 9:00 PM Tokyo time becomes .*2:00 PM to 4:00 PM Dubai time/),
  ).toBeVisible();
  await snapshot(page, "organiser-zone");
  await readAll(manage, "organiser", ["Guests", "Earnings", "Tickets", "Door", "Settings"]);

  const cards = await findCard(page, "Events", "Lantern walk");
  await expect(cards.first()).toContainText(/2 ticket types.*1 guest$/);
  await chain.skip(5n * DAY);
  await page.goto("/?search=lantern+walk");
  await expect(cards).toHaveText([/Ended/]);
  await page.getByRole("link", { name: "Browse" }).click();
  await expect(page.getByRole("searchbox")).toHaveValue("");
  await page.getByLabel("Order").selectOption("Newest");
  await expect(cards.nth(1)).toBeVisible();
  await expect(cards.first()).not.toContainText("Lantern walk");

  await manage.open(accessId);
  await withdraw(manage);
  expect(await chain.balance(chain.contracts.DemoDollar, organiser)).toBe(usd(30));
});

test("a writer sells a subscription and is paid, and old links to tabs arrive", async ({
  page,
  chain,
  wallet,
}) => {
  const [writer, reader] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(50) })];
  const manage = new ManagePage(page);
  await wallet.use(writer);
  const accessId = await create(page, "Sell subscriptions", { Name: "Tide tables", Price: "4.5" });
  await joinAs(chain, reader, accessId);

  const cards = await findCard(page, "Subscriptions", "Tide tables");
  await expect(cards.first()).toContainText(/4.50 USD.*Subscription.*1 has subscribed/);

  await manage.open(accessId, "site");
  await expect(manage.tab("Settings")).toHaveAttribute("aria-selected", "true");
  await expect(manage.button("Your site")).toHaveAttribute("aria-current", "true");
  await manage.open(accessId, "subscribers");
  await expect(manage.card("Right now")).toContainText(/Active subscribers\s*1/);

  await readAll(manage, "writer", ["Subscribers", "Earnings", "Plans", "Posts", "Settings"]);
  await withdraw(manage);
  expect(await chain.balance(chain.contracts.DemoDollar, writer)).toBe(usd(4.5));
});
