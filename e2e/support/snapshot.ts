import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const SIZES = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };

/**
 * Asserts that the page, once loaded, fits 360 px and has no serious accessibility fault. With
 * `SCREENSHOTS=1` it also checks the dark theme, and saves the page at both widths, light and dark,
 * in test-results/screenshots.
 */
export async function snapshot(page: Page, name: string) {
  await expect(page.locator("[data-loading]:visible")).toHaveCount(0);
  const viewport = page.viewportSize() ?? SIZES.desktop;
  await expectAccessible(page, name);

  await page.setViewportSize(SIZES.phone);
  const overflow = await page.evaluate(() => {
    const boxes = [document.documentElement, ...document.querySelectorAll("dialog[open]")];
    return Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth));
  });

  if (process.env.SCREENSHOTS) {
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      for (const [device, size] of Object.entries(SIZES)) {
        await page.setViewportSize(size);
        const path = `test-results/screenshots/${name}-${device}-${colorScheme}.png`;
        await page.screenshot({ path, fullPage: true, animations: "disabled" });
      }
      if (colorScheme === "dark") await expectAccessible(page, `${name}, dark`);
    }
  }
  await page.setViewportSize(viewport);
  expect(overflow, `pixels by which ${name} overflows a phone`).toBe(0);
}

async function expectAccessible(page: Page, name: string) {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    // The app has no frames, which spares axe a second page.
    .setLegacyMode()
    .exclude("nextjs-portal")
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
  expect(serious, `accessibility faults in ${name}`).toEqual([]);
}
