import type { Locator, Page } from "@playwright/test";

import { write } from "@/e2e/support/fixtures";

type Scope = Page | Locator;

export const button = (scope: Scope, name: string) =>
  scope.getByRole("button", { name, exact: true });
export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true });
export const region = (scope: Scope, name: string) =>
  scope.getByRole("region", { name, exact: true });

/** The value beside a label, in a receipt or a row of figures. */
export const figure = (scope: Scope, label: string) => scope.locator(`dt:text-is("${label}") + dd`);

/** Opens the dialog of the Transfer button in `scope`, and sends the token to `to`. */
export async function transfer(page: Page, scope: Scope, to: string) {
  await button(scope, "Transfer").click();
  const dialog = page.getByRole("dialog");
  await field(dialog, "New owner").fill(to);
  await write(button(dialog, "Transfer"));
}
