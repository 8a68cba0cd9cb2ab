import { expect, type Locator, type Page } from "@playwright/test";

const WRITE_TIMEOUT = 60_000;

/** Waits until the page's scripts have run and it knows its wallet. */
export function expectReady(page: Page) {
  return expect(page.locator("header [data-loading]")).toHaveCount(0);
}

async function settle(button: Locator, meanwhile?: () => Promise<unknown>) {
  const page = button.page();
  await expectReady(page);
  const earlier = await page
    .locator("[data-attempt]")
    .evaluateAll((found) =>
      found.map((element) => `:not([data-attempt="${element.getAttribute("data-attempt")}"])`),
    );
  await button.click();
  await meanwhile?.();

  const outcome = page
    .locator(`:is([data-write="done"], [data-write="failed"])${earlier.join("")}`)
    .first();
  await outcome.waitFor({ timeout: WRITE_TIMEOUT });
  return outcome.evaluate((element) => ({
    status: element.getAttribute("data-write"),
    text: element.textContent ?? "",
  }));
}

/** Clicks a button that writes, waits until that has worked and the page is fresh, and returns what it says. */
export async function write(button: Locator, meanwhile?: () => Promise<unknown>) {
  const { status, text } = await settle(button, meanwhile);
  expect(status, text).toBe("done");
  await dismissToasts(button.page());
  return text;
}

/** Clicks a button whose write must fail, and returns what the person is told. */
export async function failedWrite(button: Locator, meanwhile?: () => Promise<unknown>) {
  const { status, text } = await settle(button, meanwhile);
  expect(status, text).toBe("failed");
  return text;
}

function dismissToasts(page: Page) {
  return page
    .locator('[data-write="done"] button')
    .evaluateAll((buttons) => buttons.forEach((button) => (button as HTMLElement).click()));
}
