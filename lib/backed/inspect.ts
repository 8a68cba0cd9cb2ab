import { erc20Abi, erc721Abi, isAddressEqual, parseAbi, type Address, type Hex } from "viem";

import { ETH } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";

/** The ERC-165 id printed in ERC-4353, and the real selector of its function. */
const ERC4353_IDS = ["0x3a3d855f", "0x5a459ed4"] as const;

const abi = parseAbi([
  "function supportsInterface(bytes4 id) view returns (bool)",
  "function stakedAmount(uint256 tokenId) view returns (uint256)",
  "function stakedCurrency(uint256 tokenId) view returns (address)",
  "function totalBacking(address currency) view returns (uint256)",
  "function hexToken() view returns (address)",
  "function getStake(uint256 id) view returns ((uint72 principal, uint16 stakeDays, uint40 startedAt, uint40 maturesAt, uint40 hexStakeId, uint40 hexIndex))",
  "function stakeLists(address staker, uint256 index) view returns (uint40 stakeId, uint72 stakedHearts)",
]);

/** A token's claim, beside the money that could be found for it. */
export interface StakeClaim {
  /**
   * `short`: less was found than is claimed. `covered`: at least as much was found.
   * `unchecked`: the currency does not report a balance. `empty`: nothing is claimed.
   */
  verdict: "covered" | "short" | "unchecked" | "empty";
  amount: bigint;
  /** Missing if `ownerOf` gives no answer, as for a burnt or unknown token. */
  owner?: Address;
  currency: Address;
  /** ERC-4353 names no currency. Unless the collection or the caller does, ETH is assumed. */
  currencySource: "collection" | "caller" | "assumed";
  /** What the collection holds, or for a HEX stake, what HEX records for it. */
  found?: bigint;
  foundIn: "balance" | "hex";
  /** What the collection says that all its tokens in this currency hold, if it says. */
  totalClaimed?: bigint;
}

export interface StakeInspection {
  hasCode: boolean;
  isErc721: boolean;
  /** Whether it declares either of `ERC4353_IDS`. */
  declaresErc4353: boolean;
  /** Missing if `stakedAmount` gives no answer. */
  claim?: StakeClaim;
}

export interface InspectStakedTokenParameters {
  address: Address;
  id: bigint;
  /** Used if the collection does not name one. */
  currency?: Address;
}

type Pinned = { address: Address; blockNumber: bigint };

/** Asks any address what a token claims to hold, and looks for that money. Trusts none of its answers. */
export async function inspectStakedToken(
  client: ChainReader,
  { address, id, currency }: InspectStakedTokenParameters,
): Promise<StakeInspection> {
  const at = { address, blockNumber: await client.getBlockNumber({ cacheTime: 0 }) };
  if (!(await client.getCode(at))) {
    return { hasCode: false, isErc721: false, declaresErc4353: false };
  }

  const declares = (interfaceId: Hex): Promise<boolean | undefined> =>
    unlessReverted(
      client.readContract({ ...at, abi, functionName: "supportsInterface", args: [interfaceId] }),
    );
  const [claim, saysYesToAll, erc721, ...erc4353] = await Promise.all([
    checkClaim(client, at, id, currency),
    declares("0xffffffff"),
    declares("0x80ac58cd"),
    ...ERC4353_IDS.map(declares),
  ]);
  return {
    hasCode: true,
    isErc721: !saysYesToAll && erc721 === true,
    declaresErc4353: !saysYesToAll && erc4353.includes(true),
    claim,
  };
}

async function checkClaim(
  client: ChainReader,
  at: Pinned,
  id: bigint,
  given: Address | undefined,
): Promise<StakeClaim | undefined> {
  const [amount, owner, named, hex] = await Promise.all([
    unlessReverted(client.readContract({ ...at, abi, functionName: "stakedAmount", args: [id] })),
    unlessReverted(
      client.readContract({ ...at, abi: erc721Abi, functionName: "ownerOf", args: [id] }),
    ),
    unlessReverted(client.readContract({ ...at, abi, functionName: "stakedCurrency", args: [id] })),
    unlessReverted(client.readContract({ ...at, abi, functionName: "hexToken" })),
  ]);
  if (amount === undefined) return undefined;

  const currency = hex ?? named ?? given ?? ETH;
  const [found, totalClaimed] = await Promise.all([
    hex ? stakedInHex(client, at, hex, id) : balanceOf(client, at, currency),
    unlessReverted(
      client.readContract({ ...at, abi, functionName: "totalBacking", args: [currency] }),
    ),
  ]);
  return {
    verdict: verdictOf(amount, found, totalClaimed),
    amount,
    owner,
    currency,
    currencySource: (hex ?? named) ? "collection" : given ? "caller" : "assumed",
    found,
    foundIn: hex ? "hex" : "balance",
    totalClaimed,
  };
}

function verdictOf(amount: bigint, found?: bigint, totalClaimed = 0n): StakeClaim["verdict"] {
  if (amount === 0n) return "empty";
  if (found === undefined) return "unchecked";
  return found < amount || found < totalClaimed ? "short" : "covered";
}

function balanceOf(
  client: ChainReader,
  at: Pinned,
  currency: Address,
): Promise<bigint | undefined> {
  if (isAddressEqual(currency, ETH)) return client.getBalance(at);
  const token = { ...at, address: currency, abi: erc20Abi };
  return unlessReverted(
    client.readContract({ ...token, functionName: "balanceOf", args: [at.address] }),
  );
}

/** HEX burns what is staked, so the evidence is its list of stakes and not a balance. */
async function stakedInHex(
  client: ChainReader,
  at: Pinned,
  hex: Address,
  id: bigint,
): Promise<bigint> {
  const stake = await unlessReverted(
    client.readContract({ ...at, abi, functionName: "getStake", args: [id] }),
  );
  if (!stake) return 0n;
  const args = [at.address, BigInt(stake.hexIndex)] as const;
  const entry = await unlessReverted(
    client.readContract({ ...at, address: hex, abi, functionName: "stakeLists", args }),
  );
  return entry?.[0] === stake.hexStakeId ? entry[1] : 0n;
}
