import type { Page } from "@playwright/test";
import { parseEther, zeroAddress } from "viem";

import { DAY, mintWith } from "@/e2e/access/setup";
import type { Chain, Sender } from "@/e2e/support/chain";
import { getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import type { Stay } from "@/lib/access/options";
import { planStay } from "@/lib/sales/stayPrices";
import { nightsBetween } from "@/lib/sales/units";

const DAY_MS = 86_400_000;

/** Dates in these tests are UTC midnights. */
export const plus = (date: Date, days: number) => new Date(date.getTime() + days * DAY_MS);
export const secondsAt = (date: Date, utcHour: number) =>
  BigInt(date.getTime() / 1_000 + utcHour * 3_600);
export const written = (date: Date) =>
  date.toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
export const iso = (date: Date) => date.toISOString().slice(0, 10);

export async function today(chain: Chain) {
  return new Date(Number((await chain.now()) / DAY) * DAY_MS);
}

/** Turns the calendar to a date's month, and gives its button. */
export async function dayButton(page: Page, date: Date) {
  await page.getByLabel("Choose the Year").selectOption(`${date.getUTCFullYear()}`);
  await page.getByLabel("Choose the Month").selectOption(`${date.getUTCMonth()}`);
  return page.getByRole("button", { name: new RegExp(`^${written(date)}`) });
}

export async function pick(page: Page, ...dates: Date[]) {
  for (const date of dates) await (await dayButton(page, date)).click();
}

/** A calendar in UTC, at 0.1 ETH for each unit. */
export function mintCalendar(chain: Chain, holder: Sender, stay: Omit<Stay, "utcOffset">) {
  const [duration, price] = [
    BigInt(stay.shortest * stay.unit),
    BigInt(stay.shortest) * parseEther("0.1"),
  ];
  const terms = {
    model: "oneTime",
    currency: zeroAddress,
    price,
    duration,
    maxAdvance: 365n * DAY,
  } as const;
  const options = { stay: { ...stay, utcOffset: 0 }, maxPerAccount: 32 };
  return mintWith(chain, holder, {
    name: "The old dairy",
    roles: [{ id: 1, name: "Guest", terms, options }],
  });
}

export async function bookAs(
  chain: Chain,
  guest: Sender,
  accessId: bigint,
  [from, to]: Date[],
  timeZone?: string,
) {
  const ref = { contracts: chain.contracts, accessId };
  const offer = await getOffer(chain.client, { ...ref, role: 1 });
  const span = nightsBetween(iso(from), iso(to));
  return chain.send(guest, join(await planStay(chain.client, { ...ref, offer, span, timeZone })));
}
