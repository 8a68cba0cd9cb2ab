import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { button, mintClub, signIn } from "@/e2e/gate/setup";
import { expect, failedWrite, snapshot, test } from "@/e2e/support/fixtures";

test("someone who answered and then did not pay can erase their answers", async ({
  page,
  wallet,
  chain,
}) => {
  const [holder, visitor] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintClub(chain, holder);
  const [form, manage, view] = [new CreatePage(page), new ManagePage(page), new AccessPage(page)];
  await wallet.use(holder);
  await manage.open(accessId);
  await manage.setting("Questions");
  await signIn(page);
  await button(page, "Add a question").click();
  await form.fill({ Question: "Name on the list" }, form.item("Question 1"));
  await button(page, "Save questions").click();
  await expect(page.getByText("The questions are saved.")).toBeVisible();

  await wallet.use(visitor);
  await view.open(accessId);
  await view.checkout.getByLabel("Name on the list").fill("A visitor");
  // The first prompt signs in, and the second would pay.
  wallet.onNextPrompt(() => {});
  wallet.rejectNext();
  expect(await failedWrite(view.payButton)).toContain("You declined");

  const card = page.getByRole("region", { name: "Your details" });
  await expect(card).toContainText("A visitor");
  await snapshot(page, "answers-unpaid");
  await button(card, "Erase answers").click();
  await button(page, "Erase").click();
  await expect(card).toBeHidden();
  const kept = await page.request.get(`/api/access/${accessId}/answers/${visitor.address}`);
  expect(await kept.json()).toEqual({ items: [], person: null });
});
