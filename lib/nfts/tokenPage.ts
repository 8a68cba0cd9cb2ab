import { parseAbi, type Address } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import type { Listing } from "@/lib/indexer/page";

const abi = parseAbi([
  "function totalSupply() view returns (uint256)",
  "function tokenByIndex(uint256 index) view returns (uint256)",
  "function balanceOf(address owner) view returns (uint256)",
  "function tokenOfOwnerByIndex(address owner, uint256 index) view returns (uint256)",
]);

export interface TokenPageQuery {
  address: Address;
  /** Without it, everyone's tokens. */
  owner?: Address;
  offset?: number;
  /** Defaults to 24. */
  limit?: number;
}

/** A page of an enumerable collection, roughly newest first, all read at one block. */
export async function getTokenPage<Token>(
  client: ChainReader,
  { address, owner, offset = 0, limit = 24 }: TokenPageQuery,
  read: (id: bigint, blockNumber: bigint) => Promise<Token | undefined>,
): Promise<Listing<Token>> {
  const blockNumber = await client.getBlockNumber({ cacheTime: 0 });
  const at = { address, abi, blockNumber };
  const total = await (owner
    ? client.readContract({ ...at, functionName: "balanceOf", args: [owner] })
    : client.readContract({ ...at, functionName: "totalSupply" }));
  const idAt = (index: bigint): Promise<bigint> =>
    owner
      ? client.readContract({ ...at, functionName: "tokenOfOwnerByIndex", args: [owner, index] })
      : client.readContract({ ...at, functionName: "tokenByIndex", args: [index] });

  const tokens = await Promise.all(
    Array.from({ length: Math.min(limit, Number(total) - offset) }, async (_, step) =>
      read(await idAt(total - BigInt(1 + offset + step)), blockNumber),
    ),
  );
  return { total: Number(total), items: tokens.filter((token) => token !== undefined) };
}
