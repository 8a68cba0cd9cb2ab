// What no release had, on its contracts: names, receipts' numbers, posts and signing in to an app.
import { expect, test } from "@playwright/test";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { button, signIn } from "@/e2e/gate/setup";
import { giveContact } from "@/e2e/people/setup";
import type { Visit } from "@/e2e/release/everyday";
import { PEOPLE } from "@/test/release/stage";

export async function knowCustomers({ chain, url, page, wallet }: Visit) {
  const [view, form] = [new AccessPage(page), new CreatePage(page)];
  const [reader, redirect] = [await chain.newAccount(), `${url}/inspect`];
  let clientId;

  await test.step("the holder writes a post, and adds an app", async () => {
    await wallet.use(PEOPLE.holder);
    await page.goto(`${url}/access/1/manage?tab=posts`);
    await button(page, "Write a post").click();
    await form.fill({ Title: "Late opening", Text: "Knock twice." });
    await button(page, /^Publish/).click();
    await expect(page.getByRole("link", { name: "Late opening" })).toBeVisible();

    await page.goto(`${url}/access/1/manage?tab=apps`);
    await form.fill({ Name: "Club wiki", "Redirect addresses": redirect });
    await button(page, "Add the app").click();
    clientId = await page.getByLabel("Client ID", { exact: true }).inputValue();
  });

  await test.step("a new member gives a name, and gets a receipt, the post and the app", async () => {
    await wallet.use(reader);
    await page.goto(`${url}/access/1`);
    await view.chooseRole("Regular");
    await giveContact(page, "Late Reader");
    await view.join();
    await page.getByRole("link", { name: "Receipt" }).click();
    await expect(page.getByRole("region", { name: /^Receipt no\. \d+$/ })).toContainText(
      "Late Reader",
    );

    await page.goto(`${url}/access/1`);
    await page.getByRole("link", { name: "Late opening" }).click();
    await expect(page.getByText("Knock twice.")).toBeVisible();

    const asked = {
      client_id: clientId,
      redirect_uri: redirect,
      response_type: "code",
      scope: "openid",
    };
    await page.goto(`${url}/api/oidc/auth?${new URLSearchParams(asked)}`);
    await button(page, "Allow").click();
    await page.waitForURL((to) => to.searchParams.has("code"));
  });

  await test.step("the holder sees that name on the member's own page", async () => {
    await wallet.use(PEOPLE.holder);
    await page.goto(`${url}/me`);
    await signIn(page);
    await page.goto(`${url}/access/1?member=${reader.address}`);
    await expect(page.getByText("Late Reader").first()).toBeVisible();
  });
}
