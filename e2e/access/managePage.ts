import type { Locator, Page } from "@playwright/test";
import { checksumAddress, type Address } from "viem";

import { PURCHASE } from "@/e2e/access/accessPage";
import { addressOf, type Sender } from "@/e2e/support/chain";
import { expect, write } from "@/e2e/support/fixtures";

type Meanwhile = () => Promise<unknown>;

const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole("button", { name, exact: true });

/** `/access/[id]/manage`, as its holder uses it. Each action goes to its own tab. */
export class ManagePage {
  constructor(readonly page: Page) {}

  get dialog() {
    return this.page.getByRole("dialog").last();
  }

  get connection() {
    return this.page.getByRole("region", { name: new RegExp(`^A \\w+'s ${PURCHASE}$`) });
  }

  open(accessId: bigint, tab?: string) {
    return this.page.goto(`/access/${accessId}/manage${tab ? `?tab=${tab}` : ""}`);
  }

  tab(name: string | RegExp) {
    return this.page.getByRole("tablist", { name: "Manage" }).getByRole("tab", { name });
  }

  /** Opens one of the parts that stand under Settings. */
  async setting(name: string) {
    const settings = this.tab("Settings");
    if ((await settings.getAttribute("aria-selected")) !== "true") await settings.click();
    await button(this.page.getByRole("navigation", { name: "Settings" }), name).click();
  }

  card(name: string | RegExp) {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string | RegExp, scope: Page | Locator = this.page) {
    return button(scope, name);
  }

  rows(table: "Requests" | "Approved requests" | "Members") {
    return this.page.getByRole("table", { name: table, exact: true }).locator("tbody tr");
  }

  row(table: Parameters<ManagePage["rows"]>[0], account: Sender) {
    return this.rows(table).filter({
      has: this.page.getByTitle(checksumAddress(addressOf(account))),
    });
  }

  async approve(account: Sender) {
    await this.tab("Requests").click();
    await write(button(this.row("Requests", account), "Approve"));
  }

  async decline(account: Sender) {
    await this.tab("Requests").click();
    await write(button(this.row("Requests", account), "Decline"));
  }

  async invite(role: string, accounts: Sender[]) {
    await this.tab("Invitations").click();
    const card = this.card("Invite accounts that you know");
    await card.getByLabel("Invite as").selectOption({ label: role });
    await card.getByRole("textbox").fill(accounts.map(addressOf).join("\n"));
    await write(button(card, /^Invite \d/));
  }

  async openMember(account: Sender) {
    await this.tab(/Members|Guests|Subscribers|Clients/).click();
    await this.page.getByRole("searchbox").fill(addressOf(account));
    await button(this.page, /^Open this account's/).click();
    await expect(this.connection).toBeVisible();
  }

  async closeLapsed() {
    await button(this.page, /^Close (lapsed|ended)$/).click();
    await write(button(this.dialog, /^Close \d/));
  }

  earnings(symbol: string) {
    return this.page.getByRole("region", { name: `Earnings in ${symbol}` });
  }

  /** Settles all that is due in a currency and withdraws it. */
  async withdraw(symbol: string, { to, meanwhile }: { to?: Address; meanwhile?: Meanwhile } = {}) {
    await this.tab(/Overview|Earnings/).click();
    await button(this.earnings(symbol), "Withdraw").click();
    if (to) await this.dialog.getByLabel("Send to").fill(to);
    await write(button(this.dialog, "Withdraw"), meanwhile);
  }

  /** It ends on `/me`. */
  async unwrap() {
    await this.setting("Transfer");
    await write(button(this.page, "Unwrap"));
    await expect(this.page).toHaveURL("/me");
  }
}
