import { parseEventLogs, type Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { addressListAbi } from "@/lib/generated/addressList";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { ratesAbi } from "@/lib/generated/rates";
import type { Listing } from "@/lib/indexer/page";
import type { LabelledFee, ModuleInfo } from "@/lib/modules/types";
import { logsOf, type Receipt } from "@/lib/tx/receipt";

/** With the errors of a new module, which the factory passes on. */
const abi = [
  ...moduleFactoryAbi,
  ...[...addressListAbi, ...ratesAbi].filter((item) => item.type === "error"),
];

const KINDS = ["custom", "list", "rates"] as const;

export interface CreateAddressListParameters {
  /** The factory. */
  address: Address;
  name: string;
  /** True: only those on the list may enter. False: all but those. It can never change. */
  isInclusive: boolean;
  accounts?: readonly Address[];
}

export function createAddressList(parameters: CreateAddressListParameters): Call {
  const { address, name, isInclusive, accounts = [] } = parameters;
  return describeCall({
    address,
    abi,
    functionName: "createAddressList",
    args: [name, isInclusive, accounts],
  });
}

export interface CreateRatesParameters {
  /** The factory. */
  address: Address;
  name: string;
  fees: readonly LabelledFee[];
}

export function createRates({ address, name, fees }: CreateRatesParameters): Call {
  return describeCall({ address, abi, functionName: "createRates", args: [name, fees] });
}

/** The module that a `createAddressList` or `createRates` transaction made. */
export function getCreatedModuleAddress(factory: Address, receipt: Receipt): Address {
  const logs = logsOf(factory, receipt);
  const [event] = parseEventLogs({ abi, logs, eventName: "ModuleCreated" });
  if (!event) throw new Error("This transaction created no module.");
  return event.args.module;
}

/** Whether `module` runs the factory's own list or rates. Any other address is "custom". */
export async function getModuleKind(
  client: ChainReader,
  { address, module }: { address: Address; module: Address },
): Promise<ModuleInfo["kind"]> {
  const kind = await client.readContract({ address, abi, functionName: "kindOf", args: [module] });
  return KINDS[kind] ?? "custom";
}

export interface GetModuleAddressesParameters {
  /** The factory. */
  address: Address;
  creator: Address;
  offset?: number;
  limit?: number;
}

/** A page of the modules that an account created, newest first, whoever owns them now. */
export async function getModuleAddresses(
  client: ChainReader,
  { address, creator, offset = 0, limit = 100 }: GetModuleAddressesParameters,
): Promise<Listing<Address>> {
  const factory = { address, abi } as const;
  const total = Number(
    await client.readContract({ ...factory, functionName: "createdCount", args: [creator] }),
  );
  const end = Math.max(total - offset, 0);
  const start = Math.max(end - limit, 0);
  const args = [creator, BigInt(start), BigInt(end - start)] as const;
  const oldestFirst = await client.readContract({ ...factory, functionName: "createdBy", args });
  return { items: oldestFirst.toReversed(), total };
}
