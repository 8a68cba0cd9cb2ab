import { getAddress } from "viem";
import { sendTransaction } from "viem/actions";

import { deploySafeContracts } from "@/scripts/deploy/safe";
import type { Seed } from "@/scripts/seed/seeder";

/** Safe's contracts, for passkey accounts. */
export const seedSafe: Seed = ({ accounts: { deployer: account }, client }) =>
  deploySafeContracts(async (data) => {
    const hash = await sendTransaction(client, { account, data, chain: null });
    return getAddress((await client.waitForTransactionReceipt({ hash })).contractAddress ?? "");
  });
