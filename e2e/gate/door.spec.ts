import type { Page } from "@playwright/test";

import { DAY, joinAs } from "@/e2e/access/setup";
import { button, mintClub, signIn } from "@/e2e/gate/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { DOOR_AUDIENCE, signPass } from "@/lib/guard";

/** Gives the page a camera that films this picture, askew, on a grey table. */
function filmPicture(page: Page, png: Buffer) {
  return page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
    const context = canvas.getContext("2d")!;
    context.fillStyle = "#999";
    context.fillRect(0, 0, 640, 480);
    context.rotate(0.1);
    setInterval(() => context.drawImage(image, 180, 40), 100);
    navigator.mediaDevices.getUserMedia = async () => (window["camera"] = canvas.captureStream());
  }, png.toString("base64"));
}

test("door staff check passes by camera, picture and text", async ({ page, chain, wallet }) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const staff = await chain.newAccount({ eth: 0n });
  const accessId = await mintClub(chain, holder);
  await joinAs(chain, member, accessId);
  const verdict = page.getByRole("status", { name: "Verdict" });
  const choose = (buffer: Buffer) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  const passWith = (changes = {}) =>
    signPass(chain.walletOf(member), {
      ...{ chainId: chain.deployment.chainId, contracts: chain.contracts, accessId },
      ...{ audience: DOOR_AUDIENCE, ...changes },
    });
  async function paste(text: string) {
    await page.getByLabel("Or paste a pass").fill(text);
    await page.keyboard.press("Enter");
  }
  async function expectVerdict(pattern: RegExp, picture?: string) {
    await expect(verdict).toHaveText(pattern);
    if (picture) await snapshot(page, picture);
    await button(page, "Next guest").click();
  }

  await wallet.use(staff);
  await page.goto(`/access/${accessId}/door`);
  await signIn(page);
  await expect(page.getByText("You are not on the door staff")).toBeVisible();

  await wallet.use(holder);
  await page.goto(`/access/${accessId}/manage?tab=team`);
  await signIn(page);
  for (const [{ address }, name] of [
    [staff, "Side door <b>"],
    [member, "By mistake"],
  ] as const) {
    await page.getByLabel("Address", { exact: true }).fill(address);
    await page.getByLabel("Name").fill(name);
    await button(page, "Add to the team").click();
    await expect(button(page, `Remove ${name}`)).toBeVisible();
  }
  await snapshot(page, "gate-staff");
  await button(page, "Remove By mistake").click();
  await expect(page.getByRole("list", { name: "Team" }).getByRole("listitem")).toHaveCount(1);

  await wallet.use(member);
  await page.goto(`/access/${accessId}`);
  await button(page, "Show my pass").click();
  const code = await page.getByRole("img", { name: "Your pass, as a QR code" }).screenshot();
  await expect(page.getByRole("timer")).toHaveText(/Good for [45]:\d\d/);
  await snapshot(page, "gate-pass");
  await page.clock.setSystemTime(Date.now() + 301_000);
  await expect(button(page, "Sign a new pass")).toBeVisible();
  await page.clock.setSystemTime(Date.now());

  await wallet.use(staff);
  await page.goto(`/access/${accessId}/door`);
  await signIn(page);
  wallet.onNextPrompt(() => Promise.reject(new Error("Staff sign nothing per guest.")));
  await button(page, "Scan with the camera").waitFor();
  await snapshot(page, "gate-door");

  await filmPicture(page, code);
  await button(page, "Scan with the camera").click();
  await expect(verdict).toHaveText(/^Yes.*Regular.*Earlier check-insNone/);
  await snapshot(page, "gate-yes");
  // The guest walks on.
  await page.evaluate(() => (document.querySelector("video")!.srcObject = null));
  await button(page, "Next guest").click();
  await button(page, "Stop the camera").click();
  await expect.poll(() => page.evaluate(() => window["camera"].active)).toBe(false);

  await choose(code);
  await expectVerdict(/^Yes.*Already checked in once/, "gate-again");
  await choose(Buffer.from("Not a picture"));
  await expect(page.getByText("This file is not a picture")).toBeVisible();
  await choose(await page.getByRole("heading", { name: "Door" }).screenshot());
  await expect(page.getByText("There is no QR code")).toBeVisible();

  await paste(await passWith({ expiresAt: Math.floor(Date.now() / 1_000) - 1 }));
  await expectVerdict(/^NoThis pass has expired/);
  await expect(page.getByLabel("Or paste a pass")).toBeFocused();
  await paste(await passWith({ accessId: 1n }));
  await expectVerdict(/^NoThis pass is for another access/);

  await chain.skip(2n * DAY);
  await page.route("**/api/access/*/door", (route) =>
    route.request().method() === "POST" ? route.abort() : route.continue(),
  );
  await paste(await passWith());
  await expect(verdict).toHaveText(/^No answer/);
  await page.unrouteAll();
  await button(page, "Try this pass again").click();
  await expectVerdict(/^NoTheir time has ended.*checked in 2 times/, "gate-no");
});
