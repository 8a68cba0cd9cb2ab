import { zeroAddress, type Address } from "viem";

import {
  createAddressList,
  createRates,
  getModuleAddresses,
  type LabelledFee,
} from "@/lib/modules";
import type { Seeder } from "@/scripts/seed/seeder";

export interface DemoModules {
  /** An allow list of both members, the staker and the crowd. The newcomer is not on it. */
  alumni: Address;
  /** A block list of two of the crowd. */
  noShows: Address;
  /** A sales tax of 8% on top, and a royalty of 5% out of the holder's share. */
  taxAndRoyalty: Address;
}

/** Gives the holder two lists and a rates module. */
export async function seedModules({ accounts, crowd, contracts, together }: Seeder): Promise<void> {
  const address = contracts.ModuleFactory;
  const alumni = [accounts.member, accounts.secondMember, accounts.staker, ...crowd];
  const percent = (
    label: string,
    amount: bigint,
    additive: boolean,
    recipient: Address,
  ): LabelledFee => ({
    label,
    fee: { recipient, additive, percent: true, currency: zeroAddress, amount },
  });
  const fees = [
    percent("Sales tax", 800n, true, accounts.deployer),
    percent("Designer's royalty", 500n, false, accounts.staker),
  ];
  const calls = [
    createAddressList({ address, name: "Workshop alumni", isInclusive: true, accounts: alumni }),
    createAddressList({
      address,
      name: "Repeat no-shows",
      isInclusive: false,
      accounts: crowd.slice(-2),
    }),
    createRates({ address, name: "Sales tax and royalty", fees }),
  ];
  await together(calls.map((call) => [accounts.holder, call]));
}

/** What `seedModules` created, for the seeds that follow it. */
export async function getDemoModules({
  client,
  accounts,
  contracts,
}: Seeder): Promise<DemoModules> {
  const { items } = await getModuleAddresses(client, {
    address: contracts.ModuleFactory,
    creator: accounts.holder,
  });
  const [alumni, noShows, taxAndRoyalty] = items.toReversed();
  if (!alumni || !noShows || !taxAndRoyalty)
    throw new Error("List seedModules before the seeds that use it.");
  return { alumni, noShows, taxAndRoyalty };
}
