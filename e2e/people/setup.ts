import type { Page } from "@playwright/test";
import { zeroAddress } from "viem";

import { DAY, HOUR, mintWith, usd } from "@/e2e/access/setup";
import type { Chain, Sender } from "@/e2e/support/chain";

/** An event of four hours, for free. */
export async function mintGathering(
  chain: Chain,
  holder: Sender,
  { inSeconds = 7n * DAY, settings = {} } = {},
) {
  const startsAt = Number((await chain.now()) + inSeconds);
  const terms = {
    model: "oneTime",
    currency: zeroAddress,
    price: 0n,
    duration: 4n * HOUR,
    maxAdvance: 0n,
  };
  const options = {
    date: { startsAt, endsAt: startsAt + 14_400, salesCloseAt: startsAt + 14_400 },
    maxQuantity: 4,
  };
  return mintWith(chain, holder, {
    name: "Poetry in the yard",
    settings,
    roles: [{ id: 1, name: "Standing", terms, options }],
  });
}

/** A plan of 30 days for each name and price in dollars. */
export function mintLetters(
  chain: Chain,
  holder: Sender,
  plans: Record<string, number>,
  name = "Letters from the lock",
) {
  const roles = Object.entries(plans).map(([plan, price], at) => ({
    id: at + 1,
    name: plan,
    options: { plan: true, takesCodes: true },
    terms: {
      model: "oneTime",
      currency: chain.contracts.DemoDollar,
      price: usd(price),
      duration: 30n * DAY,
      maxAdvance: 365n * DAY,
    },
  }));
  return mintWith(chain, holder, { name, roles });
}

export async function giveContact(page: Page, name: string, email = "") {
  await page.getByLabel("Your name", { exact: true }).fill(name);
  await page.getByLabel("Your email", { exact: true }).fill(email);
}
