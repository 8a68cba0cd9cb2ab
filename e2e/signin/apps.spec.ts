import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { openSync, readFileSync, writeFileSync } from "node:fs";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { DAY, joinAs, usd } from "@/e2e/access/setup";
import { continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { newReader } from "@/e2e/notices/setup";
import { giveContact, mintLetters } from "@/e2e/people/setup";
import { connectApp, registerApp, startSite } from "@/e2e/signin/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { findFreePorts } from "@/scripts/stack/ports";
import { answers } from "@/scripts/stack/supervisor";

test("a stranger at a page behind oauth2-proxy subscribes with a passkey, sees it, and is shut out when their time ends", async ({
  page,
  wallet,
  browser,
  chain,
  relayer,
}, info) => {
  test.skip(spawnSync("oauth2-proxy", ["--version"]).status !== 0, "oauth2-proxy is not installed");
  const holder = await chain.newAccount();
  const accessId = await mintLetters(chain, holder, { Monthly: 5 });
  const [site, { web: port }] = [await startSite(), await findFreePorts()];
  const wiki = `http://127.0.0.1:${port}`;

  await wallet.use(holder);
  await registerApp(page, accessId, {
    Name: "The <wiki>",
    "Redirect addresses": `${wiki}/oauth2/callback`,
  });
  await page.getByText("Settings for oauth2-proxy").click();
  await snapshot(page, "signin-apps");
  writeFileSync(info.outputPath("proxy.cfg"), await page.locator("pre").textContent());
  const flags = [
    `--config=${info.outputPath("proxy.cfg")}`,
    `--http-address=127.0.0.1:${port}`,
    `--upstream=${site.url}`,
    `--cookie-secret=${randomBytes(16).toString("hex")}`,
    "--cookie-secure=false",
    "--cookie-refresh=1s",
  ];
  const log = info.outputPath("proxy.log");
  const proxy = spawn("oauth2-proxy", flags, {
    stdio: ["ignore", openSync(log, "a"), openSync(log, "a")],
  });
  const phone = await openPhone(browser);
  try {
    await expect.poll(() => answers(`${wiki}/ping`).catch(() => false)).toBe(true);
    await phone.page.goto(`${wiki}/start`);
    await expect(phone.page.getByRole("heading", { name: "Sign in to The <wiki>" })).toBeVisible();
    await snapshot(phone.page, "signin-stranger");
    await phone.page.getByRole("link", { name: "Subscribe" }).click();
    await button(phone.page, "Continue with a passkey").click();
    await phone.page.waitForURL(/localhost/);
    const account = await continueWithPasskey(phone.page);
    await chain.mint(chain.contracts.DemoDollar, account, usd(5));
    await expect(phone.page.getByRole("group", { name: "Add money" })).toBeHidden();
    await phone.page.getByRole("checkbox", { name: /^Renew/ }).uncheck();
    await button(phone.page, "Pay 5 USD").click();
    await phone.page.waitForURL(/\/signin\//);
    const paid = await chain.client.getBlock();
    await signIn(phone.page);
    await expect(phone.page.getByText(`You will be sent to ${wiki}`)).toBeVisible();
    await button(phone.page, "Allow").click();
    await expect(phone.page.getByRole("heading", { name: "The members' wiki" })).toBeVisible();
    expect([
      phone.page.url(),
      (await chain.client.getTransactionCount({ address: relayer })) > 0,
    ]).toEqual([`${wiki}/start`, true]);

    // The proxy keeps a session whose refresh is refused until its token ends, so the last token
    // must be one from the subscription's last seconds, as it is when time passes by itself.
    await chain.skip(0n);
    const { timestamp } = await chain.client.getBlock();

    const refreshes = () => readFileSync(log, "utf8").split("Refreshing session").length;
    await chain.skip(paid.timestamp + 30n * DAY - timestamp - 10n);
    const before = refreshes();
    await expect.poll(() => phone.page.reload().then(refreshes)).toBeGreaterThan(before);
    await chain.skip(DAY);
    await expect(async () => {
      await phone.page.reload();
      expect(phone.page.url()).toContain("/signin/");
    }).toPass({ timeout: 20_000 });
  } finally {
    proxy.kill();
    site.close();
    await phone.close();
  }
});

test("an app for one role refuses another, learns a name and an address only by agreement, and loses the member who withdraws it", async ({
  page,
  wallet,
  chain,
  inbox,
}) => {
  const [holder, reader, patron] = [
    await chain.newAccount(),
    await chain.newAccount({ dollars: usd(5) }),
    await chain.newAccount({ dollars: usd(20) }),
  ];
  const accessId = await mintLetters(chain, holder, { Reader: 5, Patron: 20 });
  await joinAs(chain, reader, accessId, 1);
  const [site, mailbox, view] = [await startSite(), newReader(inbox), new AccessPage(page)];
  await wallet.use(holder);
  const app = await connectApp(
    await registerApp(page, accessId, {
      Name: "Patrons' forum",
      "Redirect addresses": `${site.url}/back`,
      Patron: true,
    }),
    `${site.url}/back`,
  );

  await wallet.use(reader);
  await page.goto(app.url());
  await signIn(page);
  await expect(page.getByText(/This account has no \w+ that includes it/)).toBeVisible();
  await button(page, "Cancel").click();
  await expect(app.finish(page)).rejects.toMatchObject({ error: "access_denied" });

  await wallet.use(patron);
  await page.goto(`/access/${accessId}?role=2`);
  await giveContact(page, "Kind Patron", mailbox.address);
  await view.join();
  await page.goto((await mailbox.next(/^Confirm/)).link);
  await page.goto(app.url());
  await expect(page.getByLabel("Tell it my email address")).not.toBeChecked();
  await snapshot(page, "signin-consent");
  await expectJobWords(page);
  await button(page, "Allow").click();
  const sub = patron.address.toLowerCase();
  const first = await app.finish(page);
  expect(await app.userInfo(first)).toEqual({ sub, preferred_username: sub, groups: ["Patron"] });

  await page.goto("/me");
  await button(page, "Withdraw from Patrons' forum").click();
  await expect(page.getByText("Apps that you sign in to")).toBeHidden();
  await page.goto(app.url());
  await new CreatePage(page).fill({ "Tell it my name": true, "Tell it my email address": true });
  await button(page, "Allow").click();
  expect((await app.finish(page)).claims()).toMatchObject({
    name: "Kind Patron",
    email: mailbox.address,
    email_verified: true,
  });
  await expect(app.refresh(first)).rejects.toMatchObject({ error: "invalid_grant" });
  site.close();
});
