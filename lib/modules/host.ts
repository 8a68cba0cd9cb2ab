import type { Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { iModuleHostAbi as abi } from "@/lib/generated/iModuleHost";
import type { AttachedModule, ModuleAttachment } from "@/lib/modules/types";

/** An access, a pool or a backed NFT. */
export interface ModuleHost {
  /** The registry, the pool or the backed NFT contract. */
  address: Address;
  /** The access or the backed NFT, or 0 for a pool. */
  hostId: bigint;
}

type Attachment = ModuleHost & { moduleId: bigint };

export function registerModule({
  address,
  hostId,
  ...module
}: ModuleHost & ModuleAttachment): Call {
  return describeCall({ address, abi, functionName: "registerModule", args: [hostId, module] });
}

/** Replaces a mutable attachment, keeping its id and its place in the order. */
export function alterModule({
  address,
  hostId,
  moduleId,
  ...module
}: Attachment & ModuleAttachment): Call {
  return describeCall({
    address,
    abi,
    functionName: "alterModule",
    args: [hostId, moduleId, module],
  });
}

export function deregisterModule({ address, hostId, moduleId }: Attachment): Call {
  return describeCall({ address, abi, functionName: "deregisterModule", args: [hostId, moduleId] });
}

export function getModuleIds(
  client: ChainReader,
  { address, hostId }: ModuleHost,
): Promise<readonly bigint[]> {
  return client.readContract({ address, abi, functionName: "moduleIds", args: [hostId] });
}

export async function getAttachedModule(
  client: ChainReader,
  { address, hostId, moduleId }: Attachment,
): Promise<AttachedModule> {
  const found = await client.readContract({
    address,
    abi,
    functionName: "getModule",
    args: [hostId, moduleId],
  });
  return { id: moduleId, ...found };
}

/** A host's modules, in the order in which they apply. */
export async function getAttachedModules(
  client: ChainReader,
  host: ModuleHost,
): Promise<AttachedModule[]> {
  const ids = await getModuleIds(client, host);
  return Promise.all(ids.map((moduleId) => getAttachedModule(client, { ...host, moduleId })));
}
