import { parseEther } from "viem";

import { addAccessor, drawFromBackedToken, mintBackedToken, topUpBackedToken } from "@/lib/backed";
import { dollars } from "@/scripts/seed/dollars";
import type { Seeder } from "@/scripts/seed/seeder";

const DAY = 86_400n;

/** Savings, school fees, a gift that waits for its day, and a team's expenses: tokens 1 to 4. */
export async function seedBacked(seeder: Seeder): Promise<void> {
  const { holder, member, secondMember, operator, staker } = seeder.accounts;
  const { BackedNFT: address, DemoDollar: currency } = seeder.contracts;
  const now = await seeder.now();
  const fees = { address, id: 2n, currency, recipient: operator };
  const gift = { address, id: 3n, currency };
  const expenses = { address, id: 4n };

  await seeder.together([
    [staker, mintBackedToken({ address, to: staker, amount: parseEther("1.5") })],

    [
      holder,
      mintBackedToken({ address, to: holder, currency, amount: dollars(600), accessorLimit: 2 }),
    ],
    [holder, addAccessor({ ...fees, accessor: member, allowance: dollars(50), period: 30n * DAY })],
    [member, drawFromBackedToken({ ...fees, to: operator, amount: dollars(35) })],

    [
      holder,
      mintBackedToken({
        ...gift,
        to: secondMember,
        amount: dollars(250),
        unlockTime: now + 365n * DAY,
      }),
    ],
    [member, topUpBackedToken({ ...gift, amount: dollars(40) })],

    [staker, mintBackedToken({ address, to: staker, amount: parseEther("2"), accessorLimit: 5 })],
    [
      staker,
      addAccessor({
        ...expenses,
        accessor: holder,
        allowance: parseEther("0.1"),
        period: 7n * DAY,
      }),
    ],
    [
      staker,
      addAccessor({
        ...expenses,
        accessor: secondMember,
        allowance: parseEther("0.5"),
        expiry: now + 120n * DAY,
      }),
    ],
    [
      secondMember,
      drawFromBackedToken({ ...expenses, to: secondMember, amount: parseEther("0.12") }),
    ],
  ]);
}
