import { readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { usd } from "@/e2e/access/setup";
import { makeLink } from "@/e2e/events/setup";
import { button, exportRows, signIn } from "@/e2e/gate/setup";
import { iso, plus, secondsAt, today } from "@/e2e/stays/setup";
import { expect, snapshot, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { test } from "@/e2e/support/ownServers";

/** The passes on the tickets page, each saved as a picture and read back. */
async function savePasses(page: Page, count: number) {
  await expect(button(page, "Save picture")).toHaveCount(count);
  const files = [];
  for (const save of await button(page, "Save picture").all()) {
    const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
    files.push({
      name: download.suggestedFilename(),
      mimeType: "image/png",
      buffer: readFileSync(await download.path()),
    });
  }
  return files;
}

async function show(door: Page, picture) {
  if (await button(door, "Next guest").isVisible()) await button(door, "Next guest").click();
  await door.locator("input[type=file]").setInputFiles(picture);
  await expect(button(door, "Next guest")).toBeVisible();
  return door.getByRole("status", { name: "Verdict" });
}

test("four tickets are sold, a friend claims one, and of two doors one lets it in", async ({
  chain,
  visit,
  startServer,
}) => {
  test.slow();
  const [organiser, buyer] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  const [friend, steward] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
  const [first, second] = (await Promise.all([startServer(), startServer()])).map(({ url }) => ({
    baseURL: url,
  }));
  const [office, buyers, friends] = [
    await visit(organiser, first),
    await visit(buyer, second),
    await visit(friend, first),
  ];
  const manage = new ManagePage(office);
  const evening = plus(await today(chain), 20);
  let accessId: bigint, buyersPasses, friendsPass;

  await test.step("the organiser lists the event, with two questions", async () => {
    const form = new CreatePage(office);
    await form.start("Event");
    await form.fill({
      Name: "Harvest supper",
      Starts: `${iso(evening)}T19:00`,
      Ends: `${iso(evening)}T23:00`,
      "Price of a ticket": "12.5",
      "Tickets on sale": "50",
    });
    await snapshot(office, "event-create");
    accessId = await form.create();
    await expect(manage.tab("Guests")).toHaveAttribute("aria-selected", "true");

    await manage.setting("Questions");
    await signIn(office);
    await button(office, "Add a question").click();
    await form.fill({ Question: "Name on the list" }, form.item("Question 1"));
    await button(office, "Add a question").click();
    await form.fill(
      { Question: "Dish", Answer: "One of some choices", Choices: "Fish\nBeans", Required: false },
      form.item("Question 2"),
    );
    await button(office, "Save questions").click();
    await expect(office.getByText("The questions are saved.")).toBeVisible();
    await snapshot(office, "event-questions");

    await manage.tab("Door").click();
    await expect(office.getByLabel("One entry for each ticket")).toBeChecked();
    await button(office, "Name helpers").click();
    await form.fill({ Address: steward.address, Name: "North gate" });
    await button(office, "Add to the team").click();
    await expect(office.getByRole("list", { name: "Team" })).toContainText("North gate");
  });

  await test.step("a buyer takes four in one purchase", async () => {
    const view = new AccessPage(buyers);
    await view.open(accessId);
    await view.checkout.getByLabel("Tickets").selectOption("4");
    await expect(view.checkout).toContainText("Answer “Name on the list”");
    await view.checkout.getByLabel("Name on the list").fill("=The buyer");
    await view.checkout.getByLabel("Dish").selectOption("Beans");
    await expect(view.payButton).toHaveText("Pay 50 USD");
    await expect(view.checkout).toContainText("4 tickets × 12.50 USD");
    await snapshot(buyers, "event-checkout");
    await expectJobWords(buyers);
    // Signing in starts a read of the answers. Here it arrives after they are saved, and has none.
    const saved = buyers.waitForResponse((response) => response.request().method() === "PUT");
    let [reads, isSaved] = [0, false];
    void saved.then(() => (isSaved = true));
    await buyers.route("**/answers/*", async (route) => {
      if (route.request().method() !== "GET" || reads++ > 0 || isSaved) return route.continue();
      await saved;
      await route.fulfill({ json: { items: [], person: null } });
    });
    await view.join();
    expect(await chain.balance(chain.contracts.DemoDollar, buyer)).toBe(usd(50));
    await expect(buyers.getByRole("region", { name: "Your details" })).toContainText("=The buyer");
    await snapshot(buyers, "event-bought");
    await expectJobWords(buyers);

    await buyers.getByRole("link", { name: "Show passes" }).click();
    buyersPasses = await savePasses(buyers, 4);
    await snapshot(buyers, "event-passes");
    await expectJobWords(buyers);
    await buyers.goBack();
  });

  await test.step("a friend claims one by its link, once", async () => {
    await button(buyers, "Send to a friend").click();
    await expect(buyers.getByRole("dialog")).toContainText("A refund goes with the ticket.");
    const link = await makeLink(buyers, 1);
    await snapshot(buyers, "event-link");
    await expectJobWords(buyers);

    await friends.goto(link);
    await friends.getByLabel("Name on the list").fill("The friend");
    await snapshot(friends, "event-claim");
    await expectJobWords(friends);
    await write(button(friends, "Claim the ticket"));
    await friends.getByRole("link", { name: "Show pass" }).click();
    [friendsPass] = await savePasses(friends, 1);
    await buyers.reload();
    await button(buyers, "Send to a friend").click();
    await expect(buyers.getByRole("list", { name: "Links" })).toContainText("Claimed");

    await office.goto(link);
    await expect(office.getByText("This ticket has been claimed")).toBeVisible();
  });

  await test.step("two doors scan it at once, and exactly one says Yes", async () => {
    await chain.at(secondsAt(evening, 19));
    await chain.node.mine({ blocks: 1 });
    const gate = await visit(steward, second);
    const doors = [office, gate];
    await office.goto(`${first.baseURL}/access/${accessId}/door`);
    await gate.goto(`/access/${accessId}/door`);
    await signIn(gate);

    // Each door's request waits for the other's, and both go on together.
    const { promise: both, resolve } = Promise.withResolvers();
    let waiting = 0;
    for (const door of doors) {
      await door.route(`**/api/access/${accessId}/door`, async (route) => {
        if (route.request().method() === "POST") await (++waiting === 2 ? resolve(true) : both);
        await route.continue();
      });
    }
    const verdicts = await Promise.all(doors.map((door) => show(door, friendsPass)));
    const texts = await Promise.all(verdicts.map((verdict) => verdict.textContent()));
    expect(texts.map((text) => /^(Yes|No)/.exec(text)[0]).sort()).toEqual(["No", "Yes"]);
    expect(texts.find((text) => text.startsWith("No"))).toMatch(
      /This ticket has been used.Let in on .*Let in by /,
    );
    expect(texts.map((text) => text.includes("The friend"))).toEqual([true, false]);
    await snapshot(doors[texts.findIndex((text) => text.startsWith("No"))], "event-door-used");

    await button(gate, "Undo this ticket's entry").click();
    await expect(gate.getByText("The entry is undone.")).toBeVisible();
    await expect(await show(gate, friendsPass)).toContainText("Yes");
    await expect(await show(office, friendsPass)).toContainText("Let in by North gate");
    await expect(await show(office, buyersPasses[3])).toContainText("its pass is void");
    for (const pass of buyersPasses.slice(0, 2))
      await expect(await show(office, pass)).toContainText("Yes");
    await snapshot(office, "event-door");
  });

  await test.step("the organiser sees names and who came, exports them, and erases one", async () => {
    await manage.open(accessId);
    await expect(manage.row("Members", buyer)).toContainText(/=The buyer.*Beans.*2 of 3/);
    await expect(manage.row("Members", friend)).toContainText(/The friend.*1 of 1/);
    await snapshot(office, "event-guests");
    expect(await exportRows(office, "guests")).toMatchObject([
      {
        Account: buyer.address,
        Seats: "3",
        "Tickets let in": "2",
        "Name on the list": "'=The buyer",
        Dish: "Beans",
      },
      {
        Account: friend.address,
        Seats: "1",
        "Tickets let in": "1",
        "Name on the list": "The friend",
        Dish: "",
      },
    ]);

    await button(manage.row("Members", friend), "Open").click();
    await button(office, "Erase answers").click();
    await button(office, "Erase").click();
    await expect(manage.card("Their details")).toContainText("No answers are kept.");
  });
});
