import { zeroAddress, type Address } from "viem";

import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { addressListAbi as abi } from "@/lib/generated/addressList";
import { getModuleOwnership } from "@/lib/modules/ownership";
import type { AddressListInfo } from "@/lib/modules/types";
import { describeListCall, inBatches } from "@/lib/tx/batches";

/** Addresses for one read: about 3 million gas, which public nodes allow. */
const READ_SIZE = 1_000;

export interface ListAccountsParameters {
  /** The list. */
  address: Address;
  accounts: readonly Address[];
}

/** Adds addresses, skipping those already there. `sendAll` parts a long list. */
export function addToList({ address, accounts }: ListAccountsParameters): Call {
  return describeListCall(accounts, (part) =>
    describeCall({ address, abi, functionName: "add", args: [part] }),
  );
}

/** Removes addresses, skipping those that are not there. */
export function removeFromList({ address, accounts }: ListAccountsParameters): Call {
  return describeListCall(accounts, (part) =>
    describeCall({ address, abi, functionName: "remove", args: [part] }),
  );
}

export async function getAddressList(
  client: ChainReader,
  { address }: { address: Address },
): Promise<AddressListInfo> {
  const [ownership, isInclusive, size] = await Promise.all([
    getModuleOwnership(client, { address }),
    client.readContract({ address, abi, functionName: "isInclusive" }),
    client.readContract({ address, abi, functionName: "size" }),
  ]);
  return { kind: "list", address, ...ownership, isInclusive, size: Number(size) };
}

export function isOnList(
  client: ChainReader,
  { address, account }: { address: Address; account: Address },
): Promise<boolean> {
  return client.readContract({ address, abi, functionName: "contains", args: [account] });
}

/** For each of any number of accounts, whether it is on the list. */
export async function areOnList(
  client: ChainReader,
  { address, accounts }: ListAccountsParameters,
): Promise<boolean[]> {
  const found: boolean[] = [];
  for (const batch of inBatches(accounts, READ_SIZE)) {
    found.push(
      ...(await client.readContract({ address, abi, functionName: "containsEach", args: [batch] })),
    );
  }
  return found;
}

export interface GetListPageParameters {
  address: Address;
  /** The `next` of the page before. */
  cursor?: Address;
  limit: number;
}

export interface ListPage {
  accounts: Address[];
  /** Undefined after the last page. */
  next?: Address;
}

/** Up to `limit` addresses, latest first. Only the last page is short. */
export async function getListPage(
  client: ChainReader,
  { address, cursor = zeroAddress, limit }: GetListPageParameters,
): Promise<ListPage> {
  const accounts: Address[] = [];
  let next = cursor;
  // Removed entries count towards the contract's limit, so look further after a short answer.
  let reach = Math.min(limit + 1, READ_SIZE);
  do {
    const [found, following] = await client.readContract({
      address,
      abi,
      functionName: "page",
      args: [next, BigInt(reach)],
    });
    accounts.push(...found);
    [next, reach] = [following, READ_SIZE];
  } while (accounts.length <= limit && next !== zeroAddress);
  // A cursor is the first address of its page.
  return { accounts: accounts.slice(0, limit), next: accounts[limit] };
}

/** The whole list, in the order in which its addresses were first added. */
export async function getListAccounts(
  client: ChainReader,
  { address }: { address: Address },
): Promise<Address[]> {
  const { accounts } = await getListPage(client, { address, limit: Infinity });
  return accounts.reverse();
}
