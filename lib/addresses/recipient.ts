// Addresses from which nothing that is sent can be got back.
import { erc20Abi, type Address, type PublicClient } from "viem";

import { isContractWallet, sameAddress } from "@/lib/chain/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Contracts } from "@/lib/config/deployment";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { moduleFactoryAbi } from "@/lib/generated/moduleFactory";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import { ERC165_ABI } from "@/lib/money/currency";

/** A typed address, once it has been checked. */
export interface Recipient {
  /** Undefined until there is an address that is known to be fit. */
  address?: Address;
  /** What a button says while there is none. */
  problem?: string;
  /** What the field says of a well-formed address. */
  refusal?: string;
}

/** Below this are the zero address, the precompiles and 0x…dEaD. Nobody has a key to any of them. */
const FIRST_OWNED = 0x1_0000n;
const ERC1155_ID = "0xd9b67a26";

const NOBODYS = "Nobody owns this address, so what is sent there is lost.";
const OURS = "This is one of Latchkey's contracts, and not a wallet. What is sent there is lost.";
const A_TOKEN = "This is a token's own address, and not a wallet. What is sent there is lost.";

/** Why money or an NFT that is sent to an address would be lost. An outage throws. */
export async function whyNotRecipient(
  client: PublicClient,
  { contracts, address }: { contracts: Contracts; address: Address },
): Promise<string | undefined> {
  if (BigInt(address) < FIRST_OWNED) return NOBODYS;
  const isListed = Object.values(contracts).some((one) => sameAddress(one, address));
  if (!isListed && !(await isContractWallet({ client, account: address }))) return undefined;

  const registry = { address: contracts.AccessRegistry, abi: accessRegistryAbi } as const;
  const pools = { address: contracts.StakingPoolFactory, abi: stakingPoolFactoryAbi } as const;
  const modules = { address: contracts.ModuleFactory, abi: moduleFactoryAbi } as const;
  const [balance, isErc1155, isPool, moduleKind, parts] = await Promise.all([
    unlessReverted(
      client.readContract({ address, abi: erc20Abi, functionName: "balanceOf", args: [address] }),
    ),
    unlessReverted(
      client.readContract({
        address,
        abi: ERC165_ABI,
        functionName: "supportsInterface",
        args: [ERC1155_ID],
      }),
    ),
    client.readContract({ ...pools, functionName: "isPool", args: [address] }),
    client.readContract({ ...modules, functionName: "kindOf", args: [address] }),
    unlessReverted(client.readContract({ ...registry, functionName: "facetAddresses" })),
  ]);
  const isPart = parts?.some((part) => sameAddress(part, address));
  if (isListed || isPool || moduleKind !== 0 || isPart) return OURS;
  return balance !== undefined || isErc1155 ? A_TOKEN : undefined;
}
