import {
  domainSeparator,
  parseAbi,
  type Address,
  type PublicClient,
  type TypedDataDomain,
} from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";

const abi = parseAbi([
  "function name() view returns (string)",
  "function version() view returns (string)",
  "function DOMAIN_SEPARATOR() view returns (bytes32)",
  "function eip712Domain() view returns (bytes1, string, string, uint256, address, bytes32, uint256[])",
]);

/** The EIP-712 domain in which a token takes signatures, if its separator or ERC-5267 confirms it. */
export async function getTokenDomain(
  client: PublicClient,
  token: Address,
): Promise<TypedDataDomain | undefined> {
  const contract = { address: token, abi };
  const [name, version, separator, chainId] = await Promise.all([
    unlessReverted(client.readContract({ ...contract, functionName: "name" })),
    unlessReverted(client.readContract({ ...contract, functionName: "version" })),
    unlessReverted(client.readContract({ ...contract, functionName: "DOMAIN_SEPARATOR" })),
    client.chain?.id ?? client.getChainId(),
  ]);
  if (separator === undefined) {
    const stated = await unlessReverted(
      client.readContract({ ...contract, functionName: "eip712Domain" }),
    );
    // 0x0f says that the domain has these four fields and no salt.
    if (stated?.[0] !== "0x0f") return undefined;
    return { name: stated[1], version: stated[2], chainId, verifyingContract: token };
  }
  if (name === undefined) return undefined;
  return [version ?? "1", "2"]
    .map((guess) => ({ name, version: guess, chainId, verifyingContract: token }))
    .find((candidate) => domainSeparator({ domain: candidate }) === separator);
}
