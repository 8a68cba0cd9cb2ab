import { parseEther } from "viem";

import { addAccessor, drawBacked, mintBacked, topUpBacked } from "@/lib/backed";
import { dollars } from "@/scripts/seed/dollars";
import type { Seeder } from "@/scripts/seed/seeder";

const DAY = 86_400;

/** Savings, school fees, a gift that waits for its day, and a team's expenses: tokens 1 to 4. */
export async function seedBacked(seeder: Seeder): Promise<void> {
  const { holder, member, secondMember, operator, staker } = seeder.accounts;
  const { BackedNFT: address, DemoDollar: currency } = seeder.contracts;
  const now = Number(await seeder.now());
  const fees = { address, id: 2n, currency, recipient: operator };
  const gift = { address, id: 3n, currency };
  const expenses = { address, id: 4n };

  await seeder.together([
    [staker, mintBacked({ address, to: staker, amount: parseEther("1.5") })],

    [holder, mintBacked({ address, to: holder, currency, amount: dollars(600), accessorLimit: 2 })],
    [holder, addAccessor({ ...fees, accessor: member, allowance: dollars(50), period: 30 * DAY })],
    [member, drawBacked({ ...fees, amount: dollars(35) })],

    [
      holder,
      mintBacked({ ...gift, to: secondMember, amount: dollars(250), unlockTime: now + 365 * DAY }),
    ],
    [member, topUpBacked({ ...gift, amount: dollars(40) })],

    [staker, mintBacked({ address, to: staker, amount: parseEther("2"), accessorLimit: 5 })],
    [
      staker,
      addAccessor({ ...expenses, accessor: holder, allowance: parseEther("0.1"), period: 7 * DAY }),
    ],
    [
      staker,
      addAccessor({
        ...expenses,
        accessor: secondMember,
        allowance: parseEther("0.5"),
        expiry: now + 120 * DAY,
      }),
    ],
    [
      secondMember,
      drawBacked({ ...expenses, recipient: secondMember, amount: parseEther("0.12") }),
    ],
  ]);
}
