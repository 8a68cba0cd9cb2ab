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
]);

/** The EIP-712 domain in which a token takes signatures, if it matches the token's own separator. */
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
  if (name === undefined) return undefined;
  return [version ?? "1", "2"]
    .map((guess) => ({ name, version: guess, chainId, verifyingContract: token }))
    .find((candidate) => domainSeparator({ domain: candidate }) === separator);
}
