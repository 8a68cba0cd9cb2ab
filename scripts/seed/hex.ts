import { parseUnits } from "viem";

import { getHexSettings, mintDemoHex, stakeHex } from "@/lib/hex";
import type { Seeder } from "@/scripts/seed/seeder";
import type { Sending } from "@/scripts/seed/together";

/** Gives the staker 400 HEX, and puts 300 of it in a long stake and in one that is about to mature. */
export async function seedHex({ client, accounts, contracts, together }: Seeder): Promise<void> {
  const { staker } = accounts;
  const address = contracts.HexTransferable;
  const { hexToken, fee } = await getHexSettings(client, { address });
  const stake = (amount: string, days: number): Sending => [
    staker,
    stakeHex({ address, hexToken, amount: parseUnits(amount, 8), days, fee }),
  ];

  await together([
    ...Array.from({ length: 4 }, (): Sending => [staker, mintDemoHex({ address: hexToken })]),
    stake("200", 365),
    stake("100", 30),
  ]);
}
