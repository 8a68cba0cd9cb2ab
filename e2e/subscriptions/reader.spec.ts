import { Webhook } from "standardwebhooks";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, HOUR, joinAs, usd } from "@/e2e/access/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { listenByMail, snapshotMail } from "@/e2e/notices/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { getHoldings } from "@/lib/access";
import { startEndpoint } from "@/test/support/inbox";

test("a reader takes a trial with a code, is renewed with the tab closed, runs dry, moves up and stops", async ({
  page,
  wallet,
  visit,
  chain,
  inbox,
  relayer,
}) => {
  test.slow();
  const { contracts } = chain;
  const [writer, reader] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(34) })];
  const balance = () => chain.balance(contracts.DemoDollar, reader);
  const server = await startEndpoint();
  let [accessId, secret] = [0n, ""];
  const events = () =>
    server.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));

  await test.step("the writer sets up two plans, a trial, a code and a webhook", async () => {
    await wallet.use(writer);
    await new CreatePage(page).start("Subscription");
    await page.getByLabel("Name", { exact: true }).fill("Field notes");
    await page.getByLabel("Price", { exact: true }).fill("10");
    await expect(page.getByText("could take nothing from you")).toBeVisible();
    await snapshot(page, "subscription-create");
    await write(button(page, "Create access"));
    await page.waitForURL(/access\/\d+/);
    accessId = BigInt(/access\/(\d+)/.exec(page.url())[1]);
    await new ManagePage(page).tab("Plans").click();
    await button(page, "Add a plan").click();
    await new CreatePage(page).fill({ "Plan name": "Patron", Price: "15" });
    await write(button(page, "Add the plan"));

    await page.goto(`/access/${accessId}/manage?tab=discounts`);
    await button(page, "Offer a trial").first().click();
    await page.getByLabel("Off the first period").fill("50");
    await write(button(page, "Offer the trial"));
    await signIn(page);
    await button(page, "Make a code").click();
    await page.getByLabel("Code", { exact: true }).fill("Spring-27");
    await page.getByLabel("Share off").fill("20");
    await snapshot(page, "subscription-code");
    await write(button(page, "Make the code"));
    await expect(page.getByRole("list", { name: "Codes" })).toContainText("20% off, 100 uses left");
    await snapshot(page, "subscription-discounts");

    await new ManagePage(page).setting("Your site");
    await page.getByLabel("URL").fill("https://localhost/hook");
    await button(page, "Add webhook").click();
    await expect(page.getByText("leads to a private address")).toBeVisible();
    await page.getByLabel("URL").fill(server.url);
    await button(page, "Add webhook").click();
    secret = await page.getByLabel("Signing secret").inputValue();
  });

  let tab = await visit(reader);
  const mail = await listenByMail(tab, inbox);
  await test.step("the reader pays 4: half off for the trial, and a fifth off that", async () => {
    const { checkout, connection } = new AccessPage(tab);
    await tab.goto(`/access/${accessId}`);
    await button(checkout, "Have a code?").click();
    await checkout.getByLabel("Code").fill("winter");
    await button(checkout, "Apply").click();
    await expect(checkout).toContainText("That code is not valid");
    await checkout.getByLabel("Code").fill("spring 27");
    await checkout.getByLabel("Code").press("Enter");
    await expect(checkout.getByLabel("Renew automatically")).toBeChecked();
    await expect(button(checkout, "Pay 4 USD")).toBeVisible();
    await snapshot(tab, "subscription-checkout");
    await expectJobWords(tab);
    await write(button(checkout, "Pay 4 USD"));
    await expect(connection).toContainText("12 renewals left");
    await snapshot(tab, "subscription-member");
    await expectJobWords(tab);
    expect(await balance()).toBe(usd(30));

    const joined = await mail.next(/^You have subscribed to “Field notes”/);
    await snapshotMail(tab, joined, "mail-receipt");
    await tab.goto(joined.link);
    await expect(tab.getByRole("region", { name: /^Receipt/ })).toContainText(
      /10 USD\s*Discount\s*−6 USD\s*Total paid\s*4 USD/,
    );
    await snapshot(tab, "subscription-receipt");
    await expectJobWords(tab);
    await tab.close();
  });

  await test.step("three renewals take 10 each", async () => {
    await chain.skip(27n * DAY);
    await mail.next(/renews soon/);
    for (const [wait, left] of [
      [2n, 20],
      [30n, 10],
      [30n, 0],
    ]) {
      await chain.skip(wait * DAY);
      expect((await mail.next(/is renewed/)).text).toContain("Total paid: 10 USD");
      expect(await balance()).toBe(usd(left));
    }
  });

  await test.step("the fourth fails, both sides see why, and a refill brings it", async () => {
    await chain.skip(30n * DAY);
    const failure = await mail.next(/could not be renewed/);
    expect(failure.text).toContain("Your wallet has less than the 10 USD that it costs");
    await snapshotMail(page, failure, "mail-failure");
    await page.goto(`/access/${accessId}/manage`);
    await expect(page.getByRole("table", { name: "About to end or renew" })).toContainText(
      "Too little in the wallet",
    );
    await expect(page.getByRole("region", { name: "Right now" })).toContainText(
      /Active subscribers\s*1.*Recurring revenue\s*10 USD/,
    );
    await snapshot(page, "subscription-subscribers");
    tab = await visit(reader);
    await tab.goto("/me");
    await expect(tab.getByRole("region", { name: "Needs you" })).toContainText(
      /Refill your wallet for .*It is tried until/,
    );
    await snapshot(tab, "subscription-me");
    await expectJobWords(tab);
    await tab.goto(failure.link);
    await expect(tab.getByText("It could not be renewed")).toBeVisible();
    await snapshot(tab, "subscription-failing");
    await expectJobWords(tab);

    await chain.mint(contracts.DemoDollar, reader, usd(40));
    await chain.skip(HOUR);
    await mail.next(/is renewed/);
    expect(await balance()).toBe(usd(30));
  });

  await test.step("on the new period's first day, the dearer plan costs the difference", async () => {
    await chain.skip(DAY);
    await tab.reload();
    await button(tab, "Change plan").click();
    await expect(new AccessPage(tab).checkout).toContainText(/Unused time of your plan\s*−10 USD/);
    await snapshot(tab, "subscription-upgrade");
    await expectJobWords(tab);
    await write(button(tab, "Pay 5 USD"));
    expect(await balance()).toBe(usd(25));
    expect((await connectionOf(chain, accessId, reader)).role).toBe(2);
  });

  await test.step("the reader stops, keeps the paid time, and pays no more", async () => {
    await write(button(tab, "Stop renewing"));
    await chain.skip(29n * DAY + HOUR);
    await mail.next(/ends soon/);
    expect((await connectionOf(chain, accessId, reader)).status).toBe("open");
    await chain.skip(DAY);

    const count = (type) => events().filter((event) => event.type === type).length;
    await expect
      .poll(() => ["started", "renewed", "ended"].map((what) => count(`connection.${what}`)))
      .toEqual([2, 4, 2]);
    const payments = events().filter(({ type }) => type === "payment.received");
    expect(payments.map(({ data }) => BigInt(data.amount))).toEqual(
      [4, 10, 10, 10, 10, 5].map(usd),
    );
    expect(await balance()).toBe(usd(25));
    expect(await chain.balance(contracts.DemoDollar, relayer)).toBe(0n);
  });

  await test.step("the writer reads the log, and resends an event", async () => {
    await page.goto(`/access/${accessId}/manage?tab=site`);
    const before = server.requests.length;
    await button(page, "Resend").first().click();
    await expect.poll(() => server.requests.length).toBe(before + 1);
    await snapshot(page, "subscription-webhooks");
  });
  server.close();
});

test("in the demo's subscription, a cheaper plan starts when the paid time ends", async ({
  page,
  wallet,
  chain,
  relayer,
}) => {
  const { contracts, client } = chain;
  const member = await chain.newAccount({ dollars: usd(100) });
  await joinAs(chain, member, 10n, 2);
  await wallet.use(member);
  await page.goto("/access/10?code=firstpage");
  await button(page, "Renew automatically").click();
  await write(button(page.getByRole("dialog"), "Renew automatically"));

  await button(page, "Change plan").click();
  await expect(page.getByText(/This plan starts on/)).toBeVisible();
  await write(button(page, "Pay 8 USD"));
  const [patron, next] = await getHoldings(client, {
    contracts,
    accessId: 10n,
    account: member.address,
  });
  expect([patron.status, next.role, next.state.start]).toEqual(["open", 1, patron.state.end]);
  const old = new AccessPage(page, "1st").connection;
  await expect(old).toContainText(/follows on .*does not renew/);
  await expect(old.getByRole("button", { name: /^Renew/ })).toHaveCount(0);
  await button(old, "Undo the change").click();
  await expect(page.getByRole("dialog")).toContainText("Back to you now0 USD");
  await snapshot(page, "subscription-undo");
  await page.keyboard.press("Escape");

  await chain.skip(59n * DAY + HOUR);
  await expect.poll(() => chain.balance(contracts.DemoDollar, member)).toBe(usd(100 - 25 - 8 - 10));
  expect(await client.getTransactionCount({ address: relayer })).toBeGreaterThan(0);
});
