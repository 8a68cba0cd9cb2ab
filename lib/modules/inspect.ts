import { toFunctionSelector, type Address, type Hex } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { addressListAbi as abi } from "@/lib/generated/addressList";
import { getAddressList } from "@/lib/modules/addressList";
import { getModuleKind } from "@/lib/modules/factory";
import { getRates } from "@/lib/modules/rates";
import type { LabelledFee, ModuleAttachment, ModuleInfo } from "@/lib/modules/types";

// An interface with one function has that function's selector as its ERC-165 id.
const GATE_ID = toFunctionSelector("allows(address,uint256,address)");
const FEES_ID = toFunctionSelector("fees(address,uint256)");

/** What the module at any address is and holds, or undefined if no module is there. */
export async function getModuleInfo(
  client: ChainReader,
  { address, factory }: { address: Address; factory: Address },
): Promise<ModuleInfo | undefined> {
  const kind = await getModuleKind(client, { address: factory, module: address });
  if (kind === "list") return getAddressList(client, { address });
  if (kind === "rates") return getRates(client, { address });

  const supports = async (id: Hex): Promise<boolean> =>
    (await unlessReverted(
      client.readContract({ address, abi, functionName: "supportsInterface", args: [id] }),
    )) === true;
  const [isGate, hasFees] = await Promise.all([supports(GATE_ID), supports(FEES_ID)]);
  return isGate || hasFees ? { kind, address, isGate, hasFees } : undefined;
}

/** The fees of the rates among some modules, in order. */
export async function getFeesOfModules(
  client: ChainReader,
  { modules, factory }: { modules: readonly ModuleAttachment[]; factory: Address },
): Promise<LabelledFee[]> {
  const found = await Promise.all(
    modules.map((one) => getModuleInfo(client, { address: one.module, factory })),
  );
  return found.flatMap((info) => (info?.kind === "rates" ? info.fees : []));
}

export interface IsAllowedByModuleParameters {
  /** Any gate module. */
  address: Address;
  host: Address;
  hostId: bigint;
  account: Address;
}

/** Whether a gate lets an account in. As on chain, one that fails to answer says no. */
export async function isAllowedByModule(
  client: ChainReader,
  { address, host, hostId, account }: IsAllowedByModuleParameters,
): Promise<boolean> {
  const answer = client.readContract({
    address,
    abi,
    functionName: "allows",
    args: [host, hostId, account],
    account: host,
  });
  return (await unlessReverted(answer)) === true;
}
