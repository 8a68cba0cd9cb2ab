import { readFileSync } from "node:fs";

import Papa from "papaparse";

import { joinAs } from "@/e2e/access/setup";
import { button, mintClub, signIn } from "@/e2e/gate/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { scan } from "@/test/support/keyboards";

test("a barcode reader checks passes from a slow phone, and the holder sees who came in", async ({
  page,
  context,
  chain,
  wallet,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const accessId = await mintClub(chain, holder);
  await joinAs(chain, member, accessId);
  const verdict = page.getByRole("status", { name: "Verdict" });

  // Playwright's own keyboard knows only the US layout.
  const keyboard = await context.newCDPSession(page);
  async function read(text: string, { withEnter = true, ...layouts } = {}) {
    await Promise.all(
      scan(text, layouts).map(({ key, code, shiftKey }) =>
        keyboard.send("Input.dispatchKeyEvent", {
          type: "keyDown",
          key,
          code,
          text: key,
          modifiers: shiftKey ? 8 : 0,
        }),
      ),
    );
    if (withEnter) await page.keyboard.press("Enter");
  }

  await wallet.use(member);
  await page.goto(`/access/${accessId}`);
  await page.clock.setSystemTime(Date.now() - 6 * 60_000);
  await button(page, "Show my pass").click();
  await expect(page.getByRole("timer")).toHaveText(/Good for (4:\d\d|5:00)/);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy the pass as text").click();
  const pass = await page.evaluate(() => navigator.clipboard.readText());
  await page.clock.setSystemTime(Date.now());

  await wallet.use(holder);
  await page.goto(`/access/${accessId}/door`);
  await signIn(page);
  await expect(page.getByLabel("Or paste a pass")).toBeFocused();
  await read(pass);
  await expect(verdict).toHaveText(/^Yes.*Earlier check-insNone/);

  await test.step("while a verdict shows, and whatever the computer's layout", async () => {
    await read(pass, { computer: "French" });
    await expect(verdict).toHaveText(/^Yes.*Already checked in once/);
    await read("4006381333931");
    await expect(verdict).toHaveText(/^NoThis is not a Latchkey pass/);
    await read(pass, { reader: "German" });
    await expect(verdict).toHaveText(/^Not read.*keyboard layout/);
    await snapshot(page, "gate-layout");
  });

  await test.step("with the focus on a button, or with no Enter", async () => {
    await button(page, "Next guest").click();
    await button(page, "Scan with the camera").focus();
    await read(pass, { computer: "Russian" });
    await expect(verdict).toHaveText(/^Yes.*checked in 2 times/);
    await expect(page.locator("video")).toHaveCount(0);
    await read(pass, { withEnter: false });
    await expect(verdict).toHaveText(/^Yes.*checked in 3 times/);
  });

  await page.goto(`/access/${accessId}/manage?tab=door`);
  await expect(page.getByRole("list", { name: "Check-ins" }).getByRole("listitem")).toHaveText(
    ["Visit 4", "Visit 3", "Visit 2", "First visit"].map(
      (visit) => new RegExp(`Regular · ${visit}.*Let in by`),
    ),
  );
  await snapshot(page, "gate-check-ins");
  const download = page.waitForEvent("download");
  await button(page, "Export check-ins").click();
  const text = readFileSync(await (await download).path(), "utf8");
  expect(Papa.parse(text, { header: true, skipEmptyLines: true }).data).toMatchObject(
    ["1", "2", "3", "4"].map((Visit) => ({
      Visit,
      Account: member.address,
      Role: "Regular",
      "Let in by": holder.address,
    })),
  );
});
