import { readFileSync } from "node:fs";

import type { Locator, Page } from "@playwright/test";
import Papa from "papaparse";
import { parseEther, zeroAddress } from "viem";

import { DAY, mintWith } from "@/e2e/access/setup";
import type { Chain, Sender } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";

const RATE = parseEther("0.01");

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true });

/** Role 1 streams for two days at the least, and role 2 is free for ever. */
export function mintClub(chain: Chain, holder: Sender, secondRole = "Friend") {
  const currency = zeroAddress;
  return mintWith(chain, holder, {
    name: "Night Owls Club",
    roles: [
      {
        ...{ id: 1, name: "Regular" },
        terms: { model: "stream", currency, rate: RATE, period: DAY, minimum: 2n * RATE },
      },
      {
        ...{ id: 2, name: secondRole },
        terms: { model: "oneTime", currency, price: 0n, duration: 0n, maxAdvance: 0n },
      },
    ],
  });
}

export async function signIn(page: Page) {
  const answer = page.waitForResponse(
    (response) => response.url().endsWith("/api/session") && response.request().method() === "POST",
  );
  await button(page, "Sign in").click();
  expect((await answer).status()).toBe(200);
}

/** Checks a pass at the door that is open on this page, and returns the answer. */
export async function scan(page: Page, pass: string) {
  if (await button(page, "Next guest").isVisible()) await button(page, "Next guest").click();
  await page.getByLabel("Or paste a pass").fill(pass);
  await button(page, "Check").click();
  await expect(button(page, "Next guest")).toBeVisible();
  return page.getByRole("status", { name: "Verdict" });
}

/** Clicks a button that saves a CSV file, and returns its rows. */
export async function downloadRows(page: Page, label: string) {
  const download = page.waitForEvent("download");
  await button(page, label).click();
  const text = readFileSync(await (await download).path(), "utf8");
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

export const exportRows = (page: Page, what: string) => downloadRows(page, `Export ${what}`);
