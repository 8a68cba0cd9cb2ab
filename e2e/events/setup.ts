import type { Page } from "@playwright/test";
import { parseEther, zeroAddress } from "viem";

import { HOUR, mintWith } from "@/e2e/access/setup";
import { button } from "@/e2e/gate/setup";
import { plus, secondsAt, today } from "@/e2e/stays/setup";
import type { Chain, Sender } from "@/e2e/support/chain";

export const PRICE = parseEther("0.02");

/** An evening in 30 days, with a full refund until a week before. Sales close at its start. */
export async function mintEvent(chain: Chain, holder: Sender, maxConnections: number) {
  const startsAt = Number(secondsAt(plus(await today(chain), 30), 19));
  const date = { startsAt, endsAt: startsAt + 4 * 3_600, salesCloseAt: startsAt };
  const terms = {
    model: "oneTime",
    currency: zeroAddress,
    price: PRICE,
    duration: 4n * HOUR,
    maxAdvance: 0n,
  } as const;
  const options = {
    date,
    maxQuantity: 4,
    transferable: true,
    refunds: [{ notice: 7 * 86_400, share: 10_000 }],
  };
  const accessId = await mintWith(chain, holder, {
    name: "Midwinter dance",
    roles: [{ id: 1, name: "Floor", terms, options, maxConnections }],
  });
  return { accessId, date };
}

/** Makes the next link in the dialog that is open, and returns it. */
export async function makeLink(page: Page, number: number) {
  await button(page, "Make a link").click();
  return page.getByRole("textbox", { name: `Link ${number}` }).inputValue();
}
