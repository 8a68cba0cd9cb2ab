import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { expect, test } from "@/e2e/support/fixtures";
import { expectReady } from "@/e2e/support/write";

/** Runs in the page: what Chrome does when a site's data is blocked. */
function blockSiteData() {
  function get() {
    throw new DOMException("Access is denied for this document.", "SecurityError");
  }
  for (const name of ["localStorage", "sessionStorage", "indexedDB"])
    Object.defineProperty(window, name, { get, configurable: true });
  Object.defineProperty(document, "cookie", { get, set: get });
  Object.defineProperty(navigator, "cookieEnabled", { value: false });
}

test("with site data blocked, an access is created and joined, and nothing is kept", async ({
  page,
  chain,
  wallet,
}) => {
  const [form, view] = [new CreatePage(page), new AccessPage(page)];
  await page.addInitScript(blockSiteData);
  await wallet.use(await chain.newAccount(), { connected: false });
  await form.open();
  await form.fill({ Name: "Forgotten" });
  await page.reload();
  await form.button("Show all options").click();
  await expect(form.field("Name")).toHaveValue("");

  await form.fill({ Name: "No crumbs", Price: "0" });
  await form.button("Connect to create").click();
  await page.getByRole("dialog").getByRole("button", { name: "Test Wallet" }).click();
  const accessId = await form.create();
  await new ManagePage(page).setting("Content");
  await form.button("Sign in").click();
  await expect(page.getByText("Signing in needs a cookie")).toBeVisible();

  await wallet.use(await chain.newAccount());
  await view.open(accessId);
  await view.join();
  expect(await page.context().storageState()).toEqual({ cookies: [], origins: [] });
});

test("each tab keeps its draft, whatever another does", async ({ page, context }) => {
  async function openTab() {
    const tab = new CreatePage(await context.newPage());
    await tab.open();
    await expectReady(tab.page);
    return tab;
  }
  const first = new CreatePage(page);
  await first.open();
  const second = await openTab();

  await first.fill({ Name: "Lake cabin" });
  await second.chooseTemplate("Rental");
  await second.fill({ Name: "Town flat" });
  await page.reload();
  await second.page.reload();
  await expect(first.field("Name")).toHaveValue("Lake cabin");
  await expect(page.getByRole("radio", { name: "Pass", exact: true })).toBeChecked();
  await expect(second.field("Name")).toHaveValue("Town flat");
  await expect(second.page.getByRole("radio", { name: "Rental", exact: true })).toBeChecked();

  await second.button("Start over").click();
  await second.button("Delete the draft").click();
  await second.button("Show all options").click();
  await expect(second.field("Name")).toHaveValue("");
  await page.goto("/");
  await expect((await openTab()).field("Name")).toHaveValue("Lake cabin");
});
