import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { button, exportRows, signIn } from "@/e2e/gate/setup";
import { dayButton, mintCalendar, pick, plus, secondsAt, today } from "@/e2e/stays/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";

test("a guest who books again leaves both stays, each with its own answers", async ({
  page,
  visit,
  wallet,
  chain,
}) => {
  const [host, guest] = [await chain.newAccount(), await chain.newAccount()];
  const nights = { unit: 86_400, checkIn: 15 * 3_600, checkOut: 11 * 3_600 };
  const accessId = await mintCalendar(chain, host, { ...nights, shortest: 1, longest: 9 });
  const first = plus(await today(chain), 2);
  const [form, manage] = [new CreatePage(page), new ManagePage(page)];
  await wallet.use(host);
  await manage.open(accessId);
  await manage.setting("Questions");
  await signIn(page);
  await button(page, "Add a question").click();
  await form.fill({ Question: "Who is coming" }, form.item("Question 1"));
  await button(page, "Save questions").click();
  await expect(page.getByText("The questions are saved.")).toBeVisible();

  const view = new AccessPage(await visit(guest));
  for (const [who, from] of [
    ["Ann alone", first],
    ["Ann and Ben", plus(first, 4)],
  ] as const) {
    await view.open(accessId);
    await pick(view.page, from, plus(from, 1));
    await view.checkout.getByLabel("Who is coming").fill(who);
    await view.join();
    await chain.at(secondsAt(plus(first, 2), from === first ? 0 : 1));
    await chain.node.mine({ blocks: 1 });
  }

  await manage.open(accessId, "members");
  expect(await exportRows(page, "guests")).toMatchObject([
    { "Connection number": "0", "Who is coming": "Ann alone" },
    { "Connection number": "0", "Who is coming": "Ann and Ben" },
  ]);
  for (const who of ["Ann alone", "Ann and Ben"])
    await expect(page.getByRole("row").filter({ hasText: who })).toHaveCount(1);
  await snapshot(page, "stay-again");

  await manage.tab("Calendar").click();
  await dayButton(page, first);
  await expect(
    page.getByRole("row").filter({ hasText: "Ann alone" }).filter({ visible: true }),
  ).toHaveCount(1);
});
