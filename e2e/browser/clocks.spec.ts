import { expect, snapshot, test } from "@/e2e/support/fixtures";

test.use({ timezoneId: "America/New_York" });

test("a time that the clocks skip or repeat is named, and so is the zone", async ({ page }) => {
  await page.goto("/backed");
  await page.getByText("More options").click();
  const field = page.getByLabel("Unlock date");
  await expect(page.getByText("America/New York")).toBeVisible();
  await expect(page.locator("time").first()).toHaveText(/ E[SD]T$/);

  await field.fill("2060-03-14T02:30");
  await expect(field).toHaveAccessibleDescription(
    /no such time on that day: the clocks go forward/,
  );
  await expect(field).toHaveValue("2060-03-14T02:30");
  await snapshot(page, "skipped-time");
  await field.fill("2060-11-07T01:30");
  await expect(field).toHaveAccessibleDescription(/comes twice.*1:30\sAM EDT/);
  await expect(field).not.toHaveAttribute("aria-invalid");
});
