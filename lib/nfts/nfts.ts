import { erc721Abi, type Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { ChainReader } from "@/lib/chain/reader";
import { isRevert, unlessReverted } from "@/lib/chain/rpcFailure";
import { cleanText } from "@/lib/text/userText";

const extrasAbi = [
  {
    type: "function",
    name: "supportsInterface",
    stateMutability: "view",
    inputs: [{ name: "id", type: "bytes4" }],
    outputs: [{ type: "bool" }],
  },
  {
    type: "function",
    name: "tokenOfOwnerByIndex",
    stateMutability: "view",
    inputs: [
      { name: "owner", type: "address" },
      { name: "index", type: "uint256" },
    ],
    outputs: [{ type: "uint256" }],
  },
] as const;

const ERC721_INTERFACE = "0x80ac58cd";
/** The scan asks for this many ids at a time, and gives up after a stretch in which none exists. */
const SCAN_STEP = 1_000;
const SCAN_END = 20_000;
/** Bytes of calldata a request: 64 calls, whose refusals still fit a deployless call's 24 KB. */
const BATCH_SIZE = 64 * 36;

export interface NftCollection {
  address: Address;
  name: string | undefined;
  /** Whether it declares ERC-721, which a pool requires. */
  isErc721: boolean;
}

export interface OwnedNfts {
  ids: bigint[];
  /** How many the collection says there are, which may be more than were found. */
  balance: bigint;
}

export interface FindOwnedNftsParameters {
  collection: Address;
  owner: Address;
  /** The most to look for. */
  limit?: number;
  /** An earlier answer. If nothing has moved since, there is no new search. */
  previous?: OwnedNfts;
  /** Gives ids worth checking, for a collection that can't list an owner's. */
  suggest?: () => Promise<readonly bigint[]>;
}

export async function getNftCollection(
  client: ChainReader,
  { address }: { address: Address },
): Promise<NftCollection> {
  const args = [ERC721_INTERFACE] as const;
  const [name, isErc721 = false] = await Promise.all([
    unlessReverted(client.readContract({ address, abi: erc721Abi, functionName: "name" })),
    unlessReverted(
      client.readContract({ address, abi: extrasAbi, functionName: "supportsInterface", args }),
    ),
  ]);
  return { address, name: cleanText(name, 60), isErc721 };
}

/** Who owns each NFT. Undefined for one that doesn't exist. */
export function getNftOwners(
  client: ChainReader,
  { collection: address, ids }: { collection: Address; ids: readonly bigint[] },
): Promise<(Address | undefined)[]> {
  const call = { address, abi: erc721Abi, functionName: "ownerOf" } as const;
  const contracts = ids.map((id) => ({ ...call, args: [id] as const }));
  return answersOf(client.multicall({ deployless: true, batchSize: BATCH_SIZE, contracts }));
}

/**
 * The NFTs that an account holds, lowest id first. It asks the collection's own list, then checks
 * suggestions, then tries ids from 0 upwards, and stops once they add up to the balance.
 */
export async function findOwnedNfts(
  client: ChainReader,
  { collection, owner, limit = 200, previous, suggest }: FindOwnedNftsParameters,
): Promise<OwnedNfts> {
  const found = new Set<bigint>();
  /** Keeps those that are the owner's, and says whether any of the ids exists. */
  async function check(ids: readonly bigint[]): Promise<boolean> {
    const owners = await getNftOwners(client, { collection, ids });
    for (const [index, id] of ids.entries()) if (sameAddress(owners[index], owner)) found.add(id);
    return owners.some(Boolean);
  }

  const contract = { address: collection, abi: erc721Abi } as const;
  const [balance] = await Promise.all([
    client.readContract({ ...contract, functionName: "balanceOf", args: [owner] }),
    check(previous?.ids ?? []),
  ]);
  if (previous?.balance === balance && previous.ids.length === found.size) return previous;

  const wanted = balance < limit ? Number(balance) : limit;
  const isShort = (): boolean => found.size < wanted;
  if (isShort()) await check(await enumerate(client, collection, owner, wanted));
  if (isShort() && suggest) await check(await suggest());
  for (let start = 0; start < SCAN_END && isShort(); start += SCAN_STEP) {
    const anyExists = await check(count(SCAN_STEP).map((step) => BigInt(start) + step));
    // Many collections start at 1,000, so an empty first stretch is no reason to stop.
    if (!anyExists && start > 0) break;
  }
  return { ids: [...found].sort((a, b) => (a < b ? -1 : 1)).slice(0, limit), balance };
}

async function enumerate(
  client: ChainReader,
  address: Address,
  owner: Address,
  length: number,
): Promise<bigint[]> {
  const call = { address, abi: extrasAbi, functionName: "tokenOfOwnerByIndex" } as const;
  const contracts = count(length).map((index) => ({ ...call, args: [owner, index] as const }));
  const ids = await answersOf(
    client.multicall({ deployless: true, batchSize: BATCH_SIZE, contracts }),
  );
  return ids.filter((id) => id !== undefined);
}

/** A multicall reports an outage as a failure of each call, which must not pass for "no such NFT". */
async function answersOf<T>(
  results: Promise<readonly { result?: T; error?: Error }[]>,
): Promise<(T | undefined)[]> {
  return (await results).map(({ result, error }) => {
    if (error && !isRevert(error)) throw error;
    return result;
  });
}

function count(length: number): bigint[] {
  return Array.from({ length }, (_, index) => BigInt(index));
}
