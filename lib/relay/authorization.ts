// ERC-3009: a payment that only its recipient can submit.
import {
  encodeFunctionData,
  parseAbi,
  parseSignature,
  size,
  zeroHash,
  type Address,
  type Hex,
  type TypedDataDomain,
} from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { getTokenDomain } from "@/lib/tx/tokenDomain";
import type { WriteContext } from "@/lib/tx/types";

const abi = parseAbi([
  "function authorizationState(address, bytes32) view returns (bool)",
  "function receiveWithAuthorization(address, address, uint256, uint256, uint256, bytes32, uint8, bytes32, bytes32)",
  "function receiveWithAuthorization(address, address, uint256, uint256, uint256, bytes32, bytes)",
]);

const types = {
  ReceiveWithAuthorization: [
    { name: "from", type: "address" },
    { name: "to", type: "address" },
    { name: "value", type: "uint256" },
    { name: "validAfter", type: "uint256" },
    { name: "validBefore", type: "uint256" },
    { name: "nonce", type: "bytes32" },
  ],
} as const;

/** Undefined unless the token is seen to take authorisations. */
export async function getAuthorizationDomain(
  { client, account }: WriteContext,
  token: Address,
): Promise<TypedDataDomain | undefined> {
  const [isUsed, domain] = await Promise.all([
    unlessReverted(
      client.readContract({
        address: token,
        abi,
        functionName: "authorizationState",
        args: [account, zeroHash],
      }),
    ),
    getTokenDomain(client, token),
  ]);
  return isUsed === undefined ? undefined : domain;
}

interface Payment {
  to: Address;
  value: bigint;
  /** The last second at which it works. */
  deadline: bigint;
  nonce: Hex;
}

export function signAuthorization(
  { wallet, account }: WriteContext,
  domain: TypedDataDomain,
  { deadline, ...payment }: Payment,
): Promise<Hex> {
  const message = { from: account, validAfter: 0n, validBefore: deadline + 1n, ...payment };
  return wallet.signTypedData({
    account,
    domain,
    types,
    primaryType: "ReceiveWithAuthorization",
    message,
  });
}

/** Whether the token would take this authorisation of the account's. Nothing is sent. */
export async function isAuthorizationAccepted(
  { client, account }: WriteContext,
  token: Address,
  { to, value, deadline, nonce }: Payment,
  signature: Hex,
): Promise<boolean> {
  const terms = [account, to, value, 0n, deadline + 1n, nonce] as const;
  const key = size(signature) === 65 && parseSignature(signature);
  const args = key
    ? ([...terms, 27 + key.yParity, key.r, key.s] as const)
    : ([...terms, signature] as const);
  const data = encodeFunctionData({ abi, functionName: "receiveWithAuthorization", args });
  return (await unlessReverted(client.call({ account: to, to: token, data }))) !== undefined;
}
