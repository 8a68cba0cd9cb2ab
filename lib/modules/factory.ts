import { isAddressEqual, parseEventLogs, type Address, type Log, type PublicClient } from "viem";

import { addressListAbi } from "@/lib/generated/addressList";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { ratesAbi } from "@/lib/generated/rates";
import type { LabelledFee, ModuleInfo } from "@/lib/modules/types";
import { describeCall, type Call } from "@/lib/tx/call";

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

/** The module that the factory at `address` created in a transaction, from the receipt's logs. */
export function findCreatedModule({
  address,
  logs,
}: {
  address: Address;
  logs: Log[];
}): Address | undefined {
  const events = parseEventLogs({ abi, logs, eventName: "ModuleCreated" });
  return events.find((event) => isAddressEqual(event.address, address))?.args.module;
}

/** Whether `module` runs the factory's own list or rates. Any other address is "custom". */
export async function getModuleKind(
  client: PublicClient,
  { address, module }: { address: Address; module: Address },
): Promise<ModuleInfo["kind"]> {
  const kind = await client.readContract({ address, abi, functionName: "kindOf", args: [module] });
  return KINDS[kind] ?? "custom";
}

export function getCreatedModuleCount(
  client: PublicClient,
  { address, creator }: { address: Address; creator: Address },
): Promise<bigint> {
  return client.readContract({ address, abi, functionName: "createdCount", args: [creator] });
}

export interface GetCreatedModulesParameters {
  /** The factory. */
  address: Address;
  creator: Address;
  offset?: bigint;
  limit?: bigint;
}

/** The modules that an account created, oldest first, whoever owns them now. */
export function getCreatedModules(
  client: PublicClient,
  { address, creator, offset = 0n, limit = 100n }: GetCreatedModulesParameters,
): Promise<readonly Address[]> {
  return client.readContract({
    address,
    abi,
    functionName: "createdBy",
    args: [creator, offset, limit],
  });
}
