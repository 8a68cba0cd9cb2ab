import { expect, type Page } from "@playwright/test";

import { PROTOCOL_WORDS } from "@/test/support/words";

/** Asserts that the page, once loaded, has none of the protocol's words, folded away or read aloud. */
export async function expectJobWords(page: Page) {
  // A list that starts to load once its page has is not there yet at the first look.
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await expect(page.locator("[data-loading]:visible")).toHaveCount(0);
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll("main *, dialog *")].flatMap((element) => [
      element.getAttribute("aria-label") ?? "",
      ...[...element.childNodes].map((node) => node.nodeValue ?? ""),
    ]),
  );
  expect(texts.filter((text) => PROTOCOL_WORDS.test(text))).toEqual([]);
}
