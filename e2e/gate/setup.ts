import type { Locator, Page } from "@playwright/test";
import { parseEther, zeroAddress } from "viem";

import { DAY, mintWith } from "@/e2e/access/setup";
import type { Chain, Sender } from "@/e2e/support/chain";
import { expect } from "@/e2e/support/fixtures";

export const RATE = parseEther("0.01");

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
