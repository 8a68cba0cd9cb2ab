import { devices, type Browser, type Page } from "@playwright/test";

import { button } from "@/e2e/gate/setup";
import { expect } from "@/e2e/support/fixtures";
import { expectReady } from "@/e2e/support/write";

/** A phone with no wallet, and Chromium's own virtual authenticator. */
export async function openPhone(browser: Browser) {
  const context = await browser.newContext(devices["Pixel 7"]);
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  await devTools.send("WebAuthn.enable");
  const { authenticatorId } = await devTools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const listPasskeys = async () =>
    (await devTools.send("WebAuthn.getCredentials", { authenticatorId })).credentials;
  return {
    page,
    close: () => context.close(),
    /** While it is off, each prompt fails as one that was closed does. */
    setWilling: (isUserVerified: boolean) =>
      devTools.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified }),
    listPasskeys,
    countPasskeys: async () => (await listPasskeys()).length,
    /** Takes one that another phone listed, as a password manager syncs it. */
    addPasskey: (credential) =>
      devTools.send("WebAuthn.addCredential", { authenticatorId, credential }),
  };
}

export const atLocalhost = (url: string) => url.replace("127.0.0.1", "localhost");

/** Makes a passkey's account from the page that is open, and gives its address. */
export async function continueWithPasskey(page: Page, how = "Continue with a passkey") {
  await expectReady(page);
  await button(page, how).click();
  await expect(page.getByRole("button", { name: /^Account:/ })).toBeVisible();
  return page.evaluate(() => JSON.parse(localStorage["latchkey.safe.v1"]).safe);
}
