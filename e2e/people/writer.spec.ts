import sharp from "sharp";

import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { button, downloadRows, signIn } from "@/e2e/gate/setup";
import { newReader, snapshotMail } from "@/e2e/notices/setup";
import { mintLetters } from "@/e2e/people/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";

test("a writer brings 500 readers from Ghost as a year's gift, and one reads a post that a stranger only sees the teaser of", async ({
  page,
  wallet,
  visit,
  browser,
  chain,
  inbox,
}) => {
  const writer = await chain.newAccount();
  const accessId = await mintLetters(chain, writer, { Monthly: 5 });
  const [manage, form, reader] = [new ManagePage(page), new CreatePage(page), newReader(inbox)];
  let link: string;

  await test.step("the writer adds a free plan, and imports the export", async () => {
    await wallet.use(writer);
    await manage.open(accessId, "roles");
    await button(page, "Add a plan").click();
    await form.unfold("invitations and requirements");
    await form.fill(
      {
        "Plan name": "A year's gift",
        Price: "0",
        "For every": [365, "days"],
        "By invitation only": true,
      },
      manage.dialog,
    );
    await write(button(manage.dialog, "Add the plan"));

    await manage.setting("Invitations");
    await signIn(page);
    await button(page, "Make links").click();
    const emails = Array.from({ length: 500 }, (_, at) =>
      at === 7 ? reader.address : `reader${at}@example.org`,
    );
    const rows = [...emails, emails[0]].map(
      (email, at) => `${at},${email},Reader ${at},,${at !== 3},,,2026-01-02T00:00:00.000Z,,,`,
    );
    const buffer = Buffer.from(
      [
        "id,email,name,note,subscribed_to_emails,complimentary_plan,stripe_customer_id,created_at,deleted_at,labels,tiers",
        ...rows,
      ].join("\r\n"),
    );
    await manage.dialog
      .locator("input[type=file]")
      .setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
    await expect(manage.dialog).toContainText(
      /each link is a gift.*500 people found.*1 has unsubscribed there.*A duplicate of row 2/,
    );
    await snapshot(page, "people-import");
    const sent = await chain.client.getTransactionCount(writer);
    await write(button(manage.dialog, "Make 500 links"));
    expect(await chain.client.getTransactionCount(writer)).toBe(sent + 1);
    await expect(page.getByText("0 of 500 links used")).toBeVisible();
    link = (await downloadRows(page, "Download the links")).find(
      ({ Email }) => Email === reader.address,
    ).Link;
  });

  const readers = await visit(await chain.newAccount());
  await test.step("a reader follows their link", async () => {
    await readers.goto(link);
    await expect(readers.getByLabel("Your name")).toHaveValue("Reader 7");
    await expect(readers.getByText("You are invited").last()).toBeVisible();
    await snapshot(readers, "people-invited");
    await expectJobWords(readers);
    await write(button(readers, "Start for free"));
    await readers.goto((await reader.next(/^Confirm/)).link);
    await reader.next(/^You have subscribed/);

    await page.reload();
    await page.getByLabel("Find a link").fill(reader.address);
    await expect(page.getByRole("list", { name: "Links" })).toContainText(/Reader 7Used/);
    await snapshot(page, "people-links");
  });

  await test.step("a post, with a picture, is mailed and read", async () => {
    await manage.tab("Posts").click();
    await button(page, "Write a post").click();
    await form.fill({
      Title: "The night shift",
      Teaser: "Who keeps the lock after dark?",
      Text: "## Midnight\n\nThe keeper is a heron. ![spy](https://spy.example/a.png)",
    });
    const buffer = await sharp({
      create: { width: 300, height: 400, channels: 3, background: "teal" },
    })
      .png()
      .toBuffer();
    await page
      .getByLabel("Add a picture")
      .setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
    await expect(form.preview.locator("img")).toHaveJSProperty("naturalHeight", 400);
    await snapshot(page, "people-editor");
    await button(page, "Publish and mail").click();

    const mail = await reader.next(/^The night shift$/);
    await snapshotMail(page, mail, "mail-post");
    link = /Read it online: (\S+)/.exec(mail.text)[1];
    await readers.goto(link);
    await expect(readers.getByRole("article")).toContainText("The keeper is a heron.");
    await expect(readers.getByRole("article").locator("img")).toHaveCount(1);
    await snapshot(readers, "people-post");

    await readers.goto(/To unsubscribe: (\S+)/.exec(mail.text)[1]);
    await button(readers, "Unsubscribe").click();
    await expect(readers.getByText("even after a new import")).toBeVisible();
  });

  await test.step("a stranger sees its teaser", async () => {
    const stranger = await browser.newPage();
    await stranger.goto(new URL(`/access/${accessId}`, link).href);
    await stranger.getByRole("link", { name: "The night shift" }).click();
    await expect(stranger.getByRole("article")).toContainText(
      /Who keeps the lock after dark\?.*Subscribe/,
    );
    await snapshot(stranger, "people-teaser");
    const html = await (await stranger.request.get(link)).text();
    expect([
      html.includes("after dark"),
      html.includes("heron"),
      (await stranger.content()).includes("heron"),
    ]).toEqual([true, false, false]);
    await stranger.close();
  });
});

test("a post whose mailing fails stays published, and the next one starts empty", async ({
  page,
  wallet,
  chain,
}) => {
  const writer = await chain.newAccount();
  const accessId = await mintLetters(chain, writer, { Monthly: 5 });
  const posts = page.getByRole("list", { name: "Posts" }).getByRole("listitem");
  let isDown = true;
  await page.route("**/posts/*/mail", (route) => (isDown ? route.abort() : route.fallback()));

  await wallet.use(writer);
  await new ManagePage(page).open(accessId, "posts");
  await signIn(page);
  await button(page, "Write a post").click();
  await new CreatePage(page).fill({ Title: "High water", Text: "The towpath is closed." });
  await button(page, "Publish and mail").click();
  await expect(page.getByText("Your post is published, and not mailed")).toBeVisible();
  await expect(posts).toHaveText([/High water/]);
  await snapshot(page, "people-unmailed");

  await button(page, "Write a post").click();
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("");
  await button(page, "Finish later").click();
  isDown = false;
  await button(page, "Try again").click();
  await expect(posts).toHaveText([/High water.*Mailed/]);
});
