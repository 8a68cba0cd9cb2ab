import { parseUnits } from "viem";

import { getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { mintAccess } from "@/lib/access/manage";
import { encodeAccessUri } from "@/lib/access/metadata";
import type { RoleConfig } from "@/lib/access/types";
import { deriveCodeKey, setDiscount, trialKey, UNLIMITED_USES } from "@/lib/sales/codes";
import { planStandingOrder } from "@/lib/sales/orders";
import { BOOKED_AHEAD } from "@/lib/subscriptions/form";
import { DAY } from "@/lib/text/format";
import type { Seed } from "@/scripts/seed/seeder";
import type { Sending } from "@/scripts/seed/together";

const NEWSLETTER = 10n;

/** The demo's code, which its description gives away. */
const CODE = "FIRSTPAGE";

const dollars = (whole: number): bigint => parseUnits(`${whole}`, 6);

/** A subscription with two plans, a trial and a code, whose readers renew by themselves. */
export const seedSubscription: Seed = async ({
  accounts: { holder },
  client,
  contracts,
  crowd,
  together,
}) => {
  const ref = { contracts, accessId: NEWSLETTER };
  const plan = (id: number, name: string, price: number): RoleConfig => ({
    id,
    name,
    terms: {
      model: "oneTime",
      currency: contracts.DemoDollar,
      price: dollars(price),
      duration: 30n * DAY,
      maxAdvance: BOOKED_AHEAD,
    },
    options: { plan: true, takesCodes: true },
  });
  const uri = encodeAccessUri({
    name: "Letters from the harbour",
    description: `A long read each week, on ports and the people who work them. Try the code ${CODE}.`,
  });
  const settings = {
    accessibility: "public",
    fungibleConnections: true,
    maxConnections: 0,
  } as const;
  const off = { sum: 0n, expiresAt: 0, uses: UNLIMITED_USES };
  const { address: key } = await deriveCodeKey({ ...ref, code: CODE });
  await together([
    [
      holder,
      mintAccess({
        contracts,
        uri,
        settings,
        roles: [plan(1, "Reader", 10), plan(2, "Patron", 25)],
      }),
    ],
    [
      holder,
      setDiscount({ ...ref, key: trialKey(1), discount: { ...off, role: 1, share: 5_000 } }),
    ],
    [holder, setDiscount({ ...ref, key, discount: { ...off, role: 0, share: 2_000 } })],
  ]);

  const sendings = crowd.slice(0, 4).map(async (account, index): Promise<Sending[]> => {
    const offer = await getOffer(client, { ...ref, role: index === 0 ? 2 : 1 });
    const order = await planStandingOrder(client, {
      ...ref,
      account,
      offer,
      amount: offer.dueNow,
      periods: 12,
    });
    return [
      [account, join({ ...ref, offer })],
      ...(index < 3 ? [[account, order] as Sending] : []),
    ];
  });
  await together((await Promise.all(sendings)).flat());
};
