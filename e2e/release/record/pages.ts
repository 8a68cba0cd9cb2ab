// Uses the pages, and leaves forms and payments half done.
import type { Browser, Page } from "@playwright/test";
import { toHex } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { makeLink } from "@/e2e/events/setup";
import { button, signIn } from "@/e2e/gate/setup";
import { readRawTransaction } from "@/e2e/release/network";
import type { Chain } from "@/e2e/support/chain";
import { expect, failedWrite, write } from "@/e2e/support/fixtures";
import { TestWallet } from "@/e2e/support/wallet";
import { ACCESSES } from "@/test/release/sales";
import { PEOPLE } from "@/test/release/stage";

const readStorage = (page: Page) => page.evaluate(() => ({ ...localStorage }));

interface Scene {
  browser: Browser;
  page: Page;
  chain: Chain;
  url: string;
}

export async function openPages({ browser, page, chain, url }: Scene) {
  const wallet = new TestWallet(page.context(), chain);
  await wallet.install();
  const phone = await openPhone(browser);
  const festival = `${url}/access/${ACCESSES.festival}`;
  const form = new CreatePage(page);
  let link: string, safe;

  return {
    /** The member saves their unused pass. Of the guest's two links, a passkey claims one. */
    async shareTickets(passFile: string) {
      await wallet.use(PEOPLE.member);
      await page.goto(`${festival}/tickets`);
      await signIn(page);
      const download = page.waitForEvent("download");
      await button(page, "Save picture").nth(1).click();
      await (await download).saveAs(passFile);

      await wallet.use(PEOPLE.guest);
      await page.goto(festival);
      await button(page, "Send to a friend").click();
      await phone.page.goto(await makeLink(page, 1));
      link = (await makeLink(page, 2)).slice(url.length);
      safe = await continueWithPasskey(phone.page);
      await write(button(phone.page, "Claim the ticket"));
      await chain.mint(chain.contracts.DemoDollar, safe, 10_000n);
    },

    async leaveDrafts() {
      await wallet.use(PEOPLE.holder);
      await page.goto(`${url}/pools`);
      await button(page, "New pool").click();
      await form.fill({ Name: "Key club", "Reward for each NFT": "86.4" });
      await page.goto(`${url}/modules`);
      await button(page, "New rates").click();
      const fee = { Name: "Gallery fees", "What it is for": "Sales tax", Amount: "8,25" };
      await form.fill(fee, page.getByRole("dialog"));

      await page.goto(`${url}/access/1/manage?tab=content`);
      await signIn(page);
      await form.fill({ Text: "The code changes to 7311 on Friday." });
      await page.goto(`${festival}/manage?tab=questions`);
      await button(page, "Add a question").click();
      await form.fill({ Question: "Coming by bicycle?" }, form.item("Question 3"));

      await page.goto(`${url}/access/1/manage?tab=invitations`);
      const accounts = Array.from({ length: 401 }, (_, at) => toHex(0x10000 + at, { size: 20 }));
      await form.fill({ "Invite as": "Patron", Addresses: accounts.join("\n") });
      wallet.rejectNext();
      await failedWrite(button(page, "Invite 401 addresses"));

      await page.goto(`${url}/access/new`);
      await button(page, "Show all options").click();
      await form.chooseTemplate("Rental");
      await form.fill({ Name: "The boathouse", Description: "A room over the water." });
      await form.fill({ "People I approve": true, "Paid at the start": "5,25", Deposit: "50" });
      await form.fill({ "Lasts for": [2, "days"] });
      await form.unfold("Seats, invitations and requirements");
      await form.require(1, "Hold a token", { "At least": "100" });
      await button(page, "Add a role").click();
      await form.fill({ "Role name": "Desk" });
    },

    /** A wallet and the passkey each pay, and the chain mines no more. It gives `browser.json`. */
    async leavePayments() {
      await chain.node.setAutomine(false);
      await wallet.use(PEOPLE.newcomer);
      await page.goto(`${url}/access/1`);
      await new AccessPage(page).chooseRole("Patron");
      await phone.page.goto(`${url}/access/2`);
      for (const payer of [page, phone.page]) {
        await new AccessPage(payer).payButton.click();
        await expect(payer.getByText("Waiting for the network")).toBeVisible();
      }

      const own = Object.entries(await readStorage(page)).filter(([key]) =>
        key.startsWith("latchkey."),
      );
      const [passkey] = await phone.listPasskeys();
      const recorded = {
        localStorage: Object.fromEntries(own),
        pendingTransaction: await readRawTransaction(chain.client, wallet.sent.at(-1).hash),
        link,
        phone: { safe, passkey, localStorage: await readStorage(phone.page) },
      };
      await Promise.all([phone.close(), page.close()]);
      return recorded;
    },
  };
}
