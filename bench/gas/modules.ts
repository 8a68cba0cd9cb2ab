import { getAddress, keccak256, slice, toHex, type Address } from "viem";

import { attach, monthIn, openAccess, percentFee } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { join } from "@/lib/access";
import { ETH, type Call } from "@/lib/chain/call";
import {
  addToList,
  createAddressList,
  createRates,
  getCreatedModuleAddress,
  LIST_BATCH_SIZE,
  removeFromList,
} from "@/lib/modules";

export async function measure(bench: Bench): Promise<void> {
  const { record, send } = bench;
  const [, holder, first, second, taxOffice, artist] = bench.accounts;
  const contracts = await bench.deployModule(accessModule);
  const factory = await bench.deploy("ModuleFactory");

  async function create(id: string, call: Call): Promise<Address> {
    const receipt = await send(holder, call);
    record(id, receipt);
    return getCreatedModuleAddress(factory, receipt);
  }

  /** The second join of a one-time access in ETH, with one module attached. */
  async function joinWith(id: string, attached: Address): Promise<void> {
    const order = await attach(bench, await openAccess(bench, contracts, monthIn(ETH)), attached);
    await send(first, join(order));
    record(id, await send(second, join(order)));
  }

  const list = await create(
    "list-create",
    createAddressList({ address: factory, name: "Guests", isInclusive: true }),
  );
  await send(holder, addToList({ address: list, accounts: [first, second] }));
  const accounts = Array.from({ length: LIST_BATCH_SIZE }, (_, index) =>
    getAddress(slice(keccak256(toHex(index)), 12)),
  );
  record("list-add-400", await send(holder, addToList({ address: list, accounts })));
  await joinWith("join-eth-with-list", list);
  record("list-remove-400", await send(holder, removeFromList({ address: list, accounts })));

  const fees = [
    { label: "Tax", fee: percentFee(taxOffice, 800n, true) },
    { label: "Royalty", fee: percentFee(artist, 500n) },
  ];
  const rates = await create("rates-create", createRates({ address: factory, name: "Fees", fees }));
  await joinWith("join-eth-with-two-fees", rates);
}
