import type { Locator, Page } from "@playwright/test";

import { expect, write } from "@/e2e/support/fixtures";

/** By label: a text or an option's name, a tick, or a length of time as `[3, "hours"]`. */
export type Entries = Record<string, string | boolean | [number, string]>;

/** `/access/new`, as a holder uses it. */
export class CreatePage {
  constructor(readonly page: Page) {}

  get preview() {
    return this.card("Preview");
  }

  get roles() {
    return this.card("Roles and prices");
  }

  get summary() {
    return this.card("Create it");
  }

  get createButton() {
    return this.button("Create access");
  }

  card(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  /** "Stage 2", "Requirement 1" */
  item(name: string) {
    return this.page.getByRole("group", { name, exact: true });
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string, scope: Page | Locator = this.page) {
    return scope.getByLabel(label, { exact: true });
  }

  /** Opens the form with all of its options. */
  async open(template?: string) {
    await this.page.goto("/access/new");
    await this.card("What are you offering?").waitFor();
    if (await this.button("Show all options").isVisible())
      await this.button("Show all options").click();
    if (template) await this.chooseTemplate(template);
  }

  /** Opens the brief form of a job. */
  async start(job: string) {
    await this.page.goto("/access/new");
    await this.chooseTemplate(job);
  }

  chooseTemplate(name: string) {
    return this.page.getByRole("radio", { name, exact: true }).check();
  }

  unfold(summary: string) {
    return this.page.locator("summary").filter({ hasText: summary }).click();
  }

  async fill(entries: Entries, scope: Page | Locator = this.page) {
    for (const [label, value] of Object.entries(entries)) {
      const field = this.field(label, scope);
      if (typeof value === "boolean") await field.setChecked(value);
      else if (Array.isArray(value)) {
        await field.fill(String(value[0]));
        await this.field(`${label}: unit`, scope).selectOption(value[1]);
      } else if (await field.evaluate((control) => control.tagName === "SELECT"))
        await field.selectOption(value);
      else await field.fill(value);
    }
  }

  async setStages(stages: Entries[]) {
    for (const [index, entries] of stages.entries()) {
      const stage = this.item(`Stage ${index + 1}`);
      if (index >= 2) await this.button("Add a stage").click();
      await this.fill(entries, stage);
    }
  }

  /** Adds the open role's `number`th requirement. Its fold must be open. */
  async require(number: number, kind: string, entries: Entries = {}) {
    await this.button("Add a requirement").click();
    await this.fill({ "A member must": kind, ...entries }, this.item(`Requirement ${number}`));
  }

  /** Creates the access, and returns its id from the manage page that opens. */
  async create(meanwhile?: () => Promise<unknown>) {
    await write(this.createButton, meanwhile);
    return this.createdId();
  }

  async createdId() {
    await expect(this.page).toHaveURL(/\/access\/\d+\/manage$/);
    return BigInt(/(\d+)\/manage$/.exec(this.page.url())![1]!);
  }
}
