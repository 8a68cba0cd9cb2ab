import jsQR from "jsqr";
import sharp from "sharp";

import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { accessOf } from "@/e2e/access/setup";
import { atLocalhost, continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { newReader, snapshotMail } from "@/e2e/notices/setup";
import { giveContact, mintGathering } from "@/e2e/people/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { requestConnection } from "@/lib/access/join";

test("a visitor with no wallet asks to come, is approved by name, gets the ticket by mail, and hears from a helper", async ({
  page,
  wallet,
  visit,
  browser,
  chain,
  relayer,
  inbox,
  baseURL,
}) => {
  const [organiser, helper] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
  const accessId = await mintGathering(chain, organiser, {
    settings: { accessibility: "protected" },
  });
  const other = await chain.newAccount();
  await chain.send(
    other,
    requestConnection({ contracts: chain.contracts, accessId, account: other.address, role: 1 }),
  );
  const [phone, reader, manage] = [
    await openPhone(browser),
    newReader(inbox),
    new ManagePage(page),
  ];

  await test.step("the visitor asks, with a name and an email address", async () => {
    await phone.page.goto(`${atLocalhost(baseURL)}/access/${accessId}`);
    await giveContact(phone.page, "Zoë <b>Guest</b>", reader.address);
    await continueWithPasskey(phone.page);
    await expect(phone.page.getByText("Your ticket then comes by mail.")).toBeVisible();
    await snapshot(phone.page, "people-ask");
    await write(button(phone.page, "Ask to join"));
  });

  await test.step("the organiser finds them by name, and approves", async () => {
    await wallet.use(organiser);
    await manage.open(accessId, "requests");
    await signIn(page);
    await expect(manage.rows("Requests")).toHaveCount(2);
    await page.getByRole("searchbox").fill("zoe");
    await expect(manage.rows("Requests")).toHaveText([
      new RegExp(`Zoë <b>Guest</b>.*${reader.address}`),
    ]);
    await snapshot(page, "people-requests");
    await expectJobWords(page);
    await write(button(manage.rows("Requests"), "Approve"));
    await expect.poll(async () => (await accessOf(chain, accessId)).connections).toBe(1);
    expect(await chain.client.getTransactionCount({ address: relayer })).toBeGreaterThan(0);
  });

  await test.step("the ticket follows the confirmation of the address", async () => {
    await phone.page.goto(atLocalhost((await reader.next(/^Confirm/)).link));
    const ticket = await reader.next(/^You have a place at/);
    await snapshotMail(page, ticket, "mail-ticket");
    const { data, info } = await sharp(
      ticket.attachments.find(({ mimeType }) => mimeType === "image/png").content,
    )
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    const { items } = await (
      await phone.page.request.post(`${atLocalhost(baseURL)}/api/access/${accessId}/tickets`, {
        headers: { origin: atLocalhost(baseURL) },
      })
    ).json();
    expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe(items[0].pass);
  });

  await test.step("a helper joins by a link, and writes to all guests", async () => {
    await manage.setting("Team");
    await new CreatePage(page).fill({ Name: "Press desk", Door: false, People: true, Posts: true });
    await button(page, "Make a link").click();
    const link = await page.getByLabel("Link for Press desk").inputValue();
    await snapshot(page, "people-team");

    const desk = await visit(helper);
    await desk.goto(link);
    await signIn(desk);
    await button(desk, "Join the team").click();
    await expect(new ManagePage(desk).rows("Members")).toHaveText([/Zoë/]);
    await expect(desk.getByRole("tab")).toHaveText(["Guests", "Posts", "Content"]);
    await snapshot(desk, "people-helper");
    await button(desk, "Write to them").click();
    await button(desk, "Write a post").click();
    await new CreatePage(desk).fill({
      Title: "We are in the barn",
      Text: "It looks like **rain**.",
    });
    await button(desk, "Publish and mail").click();
    expect((await reader.next(/^We are in the barn$/)).html).toContain("<strong>rain</strong>");
  });
  await phone.close();
});
