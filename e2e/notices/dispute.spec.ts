import { readFileSync } from "node:fs";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { accessOf, DAY, usd } from "@/e2e/access/setup";
import { button } from "@/e2e/gate/setup";
import { listenByMail, snapshotMail } from "@/e2e/notices/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";

const WORK = {
  name: "logo <draft>.svg",
  mimeType: "image/svg+xml",
  buffer: Buffer.from("<svg><script>alert(1)</script></svg>"),
};

test("a freelancer delivers a file, the client is reminded and disputes, and the arbiter reads both and rules", async ({
  page,
  wallet,
  visit,
  chain,
  inbox,
}) => {
  test.slow();
  const [freelancer, client, arbiter] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(400) }),
    await chain.newAccount(),
  ];
  const [atClient, atArbiter] = [
    new AccessPage(await visit(client)),
    new AccessPage(await visit(arbiter)),
  ];
  const [toClient, toArbiter] = [
    await listenByMail(atClient.page, inbox),
    await listenByMail(atArbiter.page, inbox),
  ];
  let accessId = 0n;

  await test.step("the template asks for an arbiter, and says what bad faith could cost", async () => {
    await wallet.use(freelancer);
    await new CreatePage(page).start("Project");
    await page.getByLabel("Name", { exact: true }).fill("A logo");
    await page.getByLabel("Price", { exact: true }).first().fill("400");
    await page.getByLabel("Price", { exact: true }).last().fill("600");
    await expect(
      page.getByText(/could hold up 600 USD for 17 days, but take none of it/),
    ).toBeVisible();
    await page.getByLabel(/^Arbiter( |\(|$)/).fill(arbiter.address);
    await expect(
      page.getByText(/take back at most 600 USD, if the arbiter sides with them/),
    ).toBeVisible();
    await snapshot(page, "project-create");
    await write(button(page, "Create access"));
    await page.waitForURL(/access\/\d+/);
    accessId = BigInt(/access\/(\d+)/.exec(page.url())[1]);
    expect((await accessOf(chain, accessId)).roles[0].terms.disputes.fallbackToMemberBps).toBe(
      5_000n,
    );

    await atClient.open(accessId);
    await expect(atClient.checkout).toContainText(
      "Acting in bad faith, the freelancer could take at most 600 USD",
    );
    await atClient.join();
  });

  await test.step("the freelancer delivers", async () => {
    const own = new AccessPage(page);
    await own.open(accessId, client);
    await own.begin("Mark as delivered");
    await own.dialog.getByLabel("Note").fill("Here is the <b>first</b> draft.");
    await own.dialog.getByLabel("Choose a file").setInputFiles(WORK);
    await snapshot(page, "project-deliver");
    await own.confirm("Mark as delivered");
  });

  await test.step("the client is mailed, is reminded, has it in their calendar, and disputes", async () => {
    await toClient.next(/^A new message in “A logo”/);
    await toClient.next(/^Your move in “A logo”: review “First draft”/);
    await atClient.page.goto("/me");
    await button(atClient.page, "Make a calendar link").click();
    const feed = await fetch(await atClient.page.getByLabel("Calendar link").inputValue());
    expect(await feed.text()).toContain("SUMMARY:Last moment to review “First draft”: A logo");
    await snapshot(atClient.page, "notices-me");

    await chain.skip(2n * DAY);
    const reminder = await toClient.next(/^Reminder: Your move/);
    await snapshotMail(page, reminder, "mail-reminder");
    await atArbiter.open(accessId, client);
    await expect(atArbiter.connection).toContainText("Stage delivered");
    await expect(atArbiter.connection).not.toContainText("Message");

    await atClient.page.goto(reminder.link);
    await atClient.begin("Open a dispute");
    await atClient.dialog.getByLabel("Note").fill("It is a copy of another logo.");
    await atClient.confirm("Open a dispute");
  });

  await test.step("the arbiter is mailed, reads both in one timeline, and rules", async () => {
    await atArbiter.page.goto((await toArbiter.next(/^A dispute is open in “A logo”/)).link);
    const history = atArbiter.connection.getByRole("list", { name: "History" });
    await expect(history).toContainText(
      /Dispute opened.*copy of another logo.*Stage delivered.*Here is the <b>first<\/b> draft.*Started/,
    );
    const download = atArbiter.page.waitForEvent("download");
    await history.getByRole("link", { name: WORK.name }).click();
    expect(readFileSync(await (await download).path())).toEqual(WORK.buffer);
    await snapshot(atArbiter.page, "project-thread");

    await atArbiter.begin("Give a ruling");
    await atArbiter.dialog.getByLabel("The client's part").fill("300");
    await atArbiter.confirm("Give a ruling");
    const refund = await toClient.next(/^The arbiter has ruled/);
    expect(refund.text).toContain("To you: 300 USD");
    await atClient.page.goto(refund.link);
    await atClient.withdraw();
    expect(await chain.balance(chain.contracts.DemoDollar, client)).toBe(usd(300));
  });
});
