import type { Page } from "@playwright/test";

import { addressOf, type Sender } from "@/e2e/support/chain";
import { expect, write } from "@/e2e/support/fixtures";

/** What each job calls a connection. */
export const PURCHASE = "(connection|booking|order|subscription|project)";

type Meanwhile = () => Promise<unknown>;

/** `/access/[id]`, as a member, a holder or a third party uses it. */
export class AccessPage {
  /** `which` picks one of several connections, as in "2nd". */
  constructor(
    readonly page: Page,
    private readonly which?: string,
  ) {}

  get checkout() {
    return this.page.getByRole("region", { name: "Checkout" });
  }

  get requirements() {
    return this.checkout.getByRole("group", { name: "Requirements" });
  }

  get payButton() {
    return this.checkout
      .getByRole("button", { name: /^(Pay|Join|Switch)\b.*(?<!network)$/ })
      .first();
  }

  get connection() {
    const name = new RegExp(`^(Your|A \\w+'s) ${this.which ? `${this.which} ` : ""}${PURCHASE}$`);
    return this.page.getByRole("region", { name });
  }

  get dialog() {
    return this.page.getByRole("dialog").last();
  }

  /** With `member`, it shows that account's connection. */
  open(accessId: bigint, member?: Sender) {
    return this.page.goto(`/access/${accessId}${member ? `?member=${addressOf(member)}` : ""}`);
  }

  /** The only one on offer is no choice, and a click on it does nothing. */
  chooseRole(name: string) {
    const named = (role: "radio" | "group") => this.page.getByRole(role, { name, exact: true });
    return named("radio").or(named("group")).click();
  }

  ask() {
    return write(this.checkout.getByRole("button", { name: "Ask to join" }));
  }

  async join({ prepay }: { prepay?: string } = {}) {
    if (prepay) await this.checkout.getByLabel("Prepay", { exact: true }).fill(prepay);
    await write(this.payButton);
    await expect(this.connection).toBeVisible();
  }

  /** Opens the dialog of one of the connection's actions, and enters its amount. */
  async begin(action: string, amount?: string) {
    await this.connection.getByRole("button", { name: action, exact: true }).click();
    if (amount) await this.dialog.getByRole("textbox").first().fill(amount);
  }

  confirm(label: string, meanwhile?: Meanwhile) {
    return write(this.dialog.getByRole("button", { name: label, exact: true }), meanwhile);
  }

  async act(action: string, amount?: string, meanwhile?: Meanwhile) {
    await this.begin(action, amount);
    await this.confirm(action, meanwhile);
  }

  topUp(amount: string) {
    return this.act("Top up", amount);
  }

  leave(meanwhile?: Meanwhile) {
    return this.act("Leave", undefined, meanwhile);
  }

  settle() {
    return write(this.connection.getByRole("button", { name: "Pay out now" }));
  }

  /** Withdraws the first sum that waits for the account. It works on `/me` and `/desk` too. */
  withdraw() {
    const money = this.page.getByRole("region", { name: "Money to withdraw" });
    return write(money.getByRole("button", { name: /^Withdraw/ }).first());
  }
}
