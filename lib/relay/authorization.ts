// ERC-3009: a payment that only its recipient can submit.
import { parseAbi, zeroHash, type Address, type Hex, type TypedDataDomain } from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";
import { getTokenDomain } from "@/lib/tx/tokenDomain";
import type { WriteContext } from "@/lib/tx/types";

const abi = parseAbi(["function authorizationState(address, bytes32) view returns (bool)"]);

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

/** `deadline` is the last second at which it works. */
export function signAuthorization(
  { wallet, account }: WriteContext,
  domain: TypedDataDomain,
  { deadline, ...payment }: { to: Address; value: bigint; deadline: bigint; nonce: Hex },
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
