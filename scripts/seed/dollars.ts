import { parseUnits } from "viem";

import { describeCall } from "@/lib/chain/call";
import { demoDollarAbi } from "@/lib/generated/demoDollar";
import type { Seeder } from "@/scripts/seed/seeder";

/** An amount of the demo's 6-decimal dollar. */
export function dollars(amount: number | string): bigint {
  return parseUnits(String(amount), 6);
}

/** Gives everyone 10,000 dollars, but for the newcomer, who shows what a failed proof looks like. */
export async function seedDollars(seeder: Seeder): Promise<void> {
  const { accounts, crowd, contracts, together } = seeder;
  const people = [...Object.values(accounts), ...crowd].filter((one) => one !== accounts.newcomer);
  await together(
    people.map((person) => [
      accounts.deployer,
      describeCall({
        address: contracts.DemoDollar,
        abi: demoDollarAbi,
        functionName: "mint",
        args: [person, dollars(10_000)],
      }),
    ]),
  );
}
