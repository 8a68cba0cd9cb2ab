import { getAddress, keccak256, slice, toHex, type Address } from "viem";

import { openAccess } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { getOffer, join } from "@/lib/access";
import {
  addToList,
  createAddressList,
  createRates,
  getCreatedModuleAddress,
  LIST_BATCH_SIZE,
  registerModule,
  removeFromList,
} from "@/lib/modules";
import { DAY } from "@/lib/text/format";
import { ETH, type Call } from "@/lib/tx/call";

export async function measure(bench: Bench): Promise<void> {
  const { client, record, send } = bench;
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
    const terms = {
      model: "oneTime",
      currency: ETH,
      price: 10n ** 16n,
      duration: 30n * DAY,
      maxAdvance: 0n,
    } as const;
    const { accessId } = await openAccess(bench, contracts, terms);
    const host = { address: contracts.AccessRegistry, hostId: accessId };
    await send(holder, registerModule({ ...host, name: "", module: attached, isMutable: true }));
    const order = {
      contracts,
      accessId,
      offer: await getOffer(client, { contracts, accessId, role: 1 }),
    };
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

  const share = { percent: true, currency: ETH };
  const fees = [
    { label: "Tax", fee: { ...share, recipient: taxOffice, additive: true, amount: 800n } },
    { label: "Royalty", fee: { ...share, recipient: artist, additive: false, amount: 500n } },
  ];
  const rates = await create("rates-create", createRates({ address: factory, name: "Fees", fees }));
  await joinWith("join-eth-with-two-fees", rates);
}
