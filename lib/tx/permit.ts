import {
  domainSeparator,
  parseAbi,
  parseSignature,
  type Address,
  type TypedDataDomain,
} from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { getChainHead } from "@/lib/chain/time";
import type { Permit, Spend } from "@/lib/tx/call";
import type { WriteContext } from "@/lib/tx/types";

const LIFETIME = 3_600n;

export const permitAbi = parseAbi([
  "function name() view returns (string)",
  "function version() view returns (string)",
  "function nonces(address owner) view returns (uint256)",
  "function DOMAIN_SEPARATOR() view returns (bytes32)",
  "function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)",
]);

const types = {
  Permit: [
    { name: "owner", type: "address" },
    { name: "spender", type: "address" },
    { name: "value", type: "uint256" },
    { name: "nonce", type: "uint256" },
    { name: "deadline", type: "uint256" },
  ],
} as const;

export interface PermitTerms {
  domain: TypedDataDomain;
  nonce: bigint;
}

/** What signing an ERC-2612 permit takes, or undefined unless the token's own domain confirms it. */
export async function getPermitTerms(
  { client, account }: WriteContext,
  token: Address,
): Promise<PermitTerms | undefined> {
  const contract = { address: token, abi: permitAbi };
  const [name, version, nonce, separator, chainId] = await Promise.all([
    unlessReverted(client.readContract({ ...contract, functionName: "name" })),
    unlessReverted(client.readContract({ ...contract, functionName: "version" })),
    unlessReverted(client.readContract({ ...contract, functionName: "nonces", args: [account] })),
    unlessReverted(client.readContract({ ...contract, functionName: "DOMAIN_SEPARATOR" })),
    client.chain?.id ?? client.getChainId(),
  ]);
  if (name === undefined || nonce === undefined) return undefined;

  const domain = [version ?? "1", "2"]
    .map((guess) => ({ name, version: guess, chainId, verifyingContract: token }))
    .find((candidate) => domainSeparator({ domain: candidate }) === separator);
  return domain && { domain, nonce };
}

/** Has the wallet sign a permit for exactly the amount. */
export async function signPermit(
  { client, wallet, account }: WriteContext,
  { domain, nonce }: PermitTerms,
  spender: Address,
  { amount: value }: Spend,
): Promise<Permit> {
  const deadline = (await getChainHead(client)).now + LIFETIME;
  const signature = await wallet.signTypedData({
    account,
    domain,
    types,
    primaryType: "Permit",
    message: { owner: account, spender, value, nonce, deadline },
  });
  const { r, s, yParity } = parseSignature(signature);
  return { value, deadline, v: 27 + yParity, r, s };
}
