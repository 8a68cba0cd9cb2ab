// What keeps a member whom the holder removes from walking back in.
import type { Address } from "viem";

import { getInvitations } from "@/lib/access/eligibility";
import { revokeInvitations } from "@/lib/access/manage";
import type { ConnectionRef } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { addToList, isOnList } from "@/lib/modules/addressList";
import { createAddressList, getModuleAddresses } from "@/lib/modules/factory";
import { getAttachedModules, registerModule } from "@/lib/modules/host";
import { getModuleInfo } from "@/lib/modules/inspect";
import { MAX_MODULES, type AddressListInfo, type ModuleInfo } from "@/lib/modules/types";

export interface Removal extends ConnectionRef {
  holder: Address;
  /** The module factory. */
  factory: Address;
}

/** How an account can be blocked from an access. */
export type Blocking =
  | { way: "addToList"; list: AddressListInfo; calls: Call[] }
  | { way: "newList" | "alreadyBlocked" | "noRoom"; calls: Call[] };

/** Revokes the account's invitations where a removal leaves them, as the first release's does. */
export async function planRevoking(
  client: ChainReader,
  { contracts, accessId, account }: ConnectionRef,
): Promise<Call[]> {
  if (supports(contracts, "strictInvitations")) return [];
  const invitee = { contracts, accessId, accounts: [account] };
  const [roles] = await getInvitations(client, invitee);
  return roles?.length ? [revokeInvitations(invitee)] : [];
}

/** Puts the account on a block list of the holder's, and attaches one if the access has none. */
export async function planBlocking(client: ChainReader, removal: Removal): Promise<Blocking> {
  const { contracts, accessId, account, holder, factory } = removal;
  const host = { address: contracts.AccessRegistry, hostId: accessId };
  const attached = await getAttachedModules(client, host);
  const modules = await Promise.all(
    attached.map(({ module }) => getModuleInfo(client, { address: module, factory })),
  );
  const list = modules.find((module) => isBlockListOf(holder, module));
  if (list) {
    if (await isOnList(client, { address: list.address, account }))
      return { way: "alreadyBlocked", calls: [] };
    return {
      way: "addToList",
      list,
      calls: [addToList({ address: list.address, accounts: [account] })],
    };
  }
  if (attached.length >= MAX_MODULES) return { way: "noRoom", calls: [] };

  const { module, calls } = await planList(client, removal);
  const attach = registerModule({ ...host, module, name: "", isMutable: true });
  return { way: "newList", calls: [...calls, attach] };
}

function isBlockListOf(holder: Address, module: ModuleInfo | undefined): module is AddressListInfo {
  return module?.kind === "list" && !module.isInclusive && sameAddress(module.owner, holder);
}

/** A block list that holds the account: a new one, or one that an attempt left unattached. */
async function planList(
  client: ChainReader,
  { accessId, account, holder, factory }: Removal,
): Promise<{ module: Address; calls: Call[] }> {
  const name = `Blocked from access ${accessId}`;
  const { items } = await getModuleAddresses(client, {
    address: factory,
    creator: holder,
    limit: 1,
  });
  const latest = items[0] && (await getModuleInfo(client, { address: items[0], factory }));
  const isLeftOver =
    isBlockListOf(holder, latest) &&
    latest.name === name &&
    latest.size === 1 &&
    (await isOnList(client, { address: latest.address, account }));
  if (isLeftOver) return { module: latest.address, calls: [] };

  // A module's address follows from its creator and how many they have made.
  const { result: module } = await client.simulateContract({
    address: factory,
    abi: moduleFactoryAbi,
    functionName: "createAddressList",
    args: [name, false, [account]],
    account: holder,
  });
  const create = createAddressList({
    address: factory,
    name,
    isInclusive: false,
    accounts: [account],
  });
  return { module, calls: [create] };
}
