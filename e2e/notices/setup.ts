import type { Page } from "@playwright/test";

import { button, signIn } from "@/e2e/gate/setup";
import { expect, snapshot } from "@/e2e/support/fixtures";

let addresses = 0;

/** A new address. `next` takes a mail out of its inbox. */
export function newReader(inbox) {
  const address = `reader${Date.now()}${++addresses}@пример.испытание`;
  async function next(subject: RegExp) {
    const own = () => inbox.mails.filter(({ recipients }) => recipients[0] === address);
    await expect
      .poll(() => own().map((mail) => mail.subject), { timeout: 45_000 })
      .toContainEqual(expect.stringMatching(subject));
    const mail = own().find((one) => subject.test(one.subject));
    inbox.mails.splice(inbox.mails.indexOf(mail), 1);
    return { ...mail, link: /https?:\S+/.exec(mail.text)[0] };
  }
  return { address, next };
}

/** Signs in at `/me`, gives an address and confirms it from the mail. */
export async function listenByMail(page: Page, inbox) {
  const { address, next } = newReader(inbox);
  await page.goto("/me");
  await signIn(page);
  await page.getByLabel("Email", { exact: true }).fill(address);
  await button(page, "Send a confirmation").click();
  await page.goto((await next(/^Confirm/)).link);
  await expect(page.getByRole("heading", { name: "Your address is confirmed" })).toBeVisible();
  return { address, next };
}

/** Checks a mail's HTML as a page is checked. */
export async function snapshotMail(page: Page, { html, attachments }, name: string) {
  const reader = await page.context().newPage();
  const inline = (cid) =>
    Buffer.from(attachments.find(({ contentId }) => contentId === `<${cid}>`).content).toString(
      "base64",
    );
  await reader.setContent(
    html.replace(/cid:([^"]+)/g, (_, cid) => `data:image/png;base64,${inline(cid)}`),
  );
  await snapshot(reader, name);
  await reader.close();
}
