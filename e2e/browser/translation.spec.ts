import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { DAY, usd } from "@/e2e/access/setup";
import { expect, test } from "@/e2e/support/fixtures";
import { translatePage } from "@/e2e/support/translate";

test("on a translated page, what the button says is what is taken", async ({
  page,
  chain,
  wallet,
}) => {
  const [form, view] = [new CreatePage(page), new AccessPage(page)];
  const member = await chain.newAccount({ dollars: usd(500) });
  await page.addInitScript(translatePage);

  await wallet.use(await chain.newAccount());
  await form.open("Pay as you go");
  await form.fill({ Name: "Atelier", Price: "7" });
  await expect(form.preview).toContainText("7 USD");
  await form.fill({ Price: "10" });
  await expect(form.preview).toContainText("10 USD");
  const accessId = await form.create();

  await wallet.use(member, { connected: false });
  await view.open(accessId);
  await view.checkout.getByRole("button", { name: "Connect to join" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
  for (const amount of ["30", "300"]) {
    await view.checkout.getByLabel("Prepay", { exact: true }).fill(amount);
    await expect(view.payButton.locator("font font")).toHaveText(`Pay ${amount} USD`);
  }
  await view.join();
  expect(await chain.balance(chain.contracts.DemoDollar, member)).toBe(usd(200));

  const clock = page.getByRole("region", { name: "Demo controls" }).locator("time");
  await chain.skip(2n * DAY);
  const today = new Date(Number(await chain.now()) * 1000);
  await expect(clock).toContainText(
    today.toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" }),
  );
  await view.leave();
  await expect(page.locator('[translate="no"], .notranslate')).toHaveCount(0);
});
