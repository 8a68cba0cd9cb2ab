import {
  encodeFunctionData,
  parseAbi,
  parseSignature,
  type Address,
  type Hex,
  type TypedDataDomain,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import type { Allowance, Call, Permit, Permitted, Spend } from "@/lib/chain/call";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { getChainHead } from "@/lib/chain/time";
import { getTokenDomain } from "@/lib/tx/tokenDomain";
import type { WriteContext } from "@/lib/tx/types";

const LIFETIME = 3_600n;

const permitAbi = parseAbi([
  "function nonces(address owner) view returns (uint256)",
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
  deadline: bigint;
}

type Signer = Pick<WriteContext, "account"> & {
  wallet: Pick<WriteContext["wallet"], "signTypedData">;
};

/** What signing an ERC-2612 permit takes, or undefined unless the token is seen to take one. */
export async function getPermitTerms(
  { client, account }: WriteContext,
  spender: Address,
  spend: Spend,
): Promise<PermitTerms | undefined> {
  const token = spend.currency;
  const [domain, nonce] = await Promise.all([
    getTokenDomain(client, token),
    unlessReverted(
      client.readContract({
        address: token,
        abi: permitAbi,
        functionName: "nonces",
        args: [account],
      }),
    ),
  ]);
  if (!domain || nonce === undefined) return undefined;

  // DAI has all of the above, and a permit of another form. A throwaway key finds out with no prompt.
  const deadline = (await getChainHead(client)).now + LIFETIME;
  const key = privateKeyToAccount(generatePrivateKey());
  const stranger = { client, account: key.address, wallet: key as Signer["wallet"] };
  const trial = await signPermit(stranger, { domain, nonce: 0n, deadline }, spender, spend);
  const [takesGood, takesBad] = await Promise.all([
    isPermitAccepted(stranger, token, spender, trial),
    // A fallback function may take any call in silence, and allow nothing.
    isPermitAccepted(stranger, token, spender, { ...trial, value: trial.value - 1n }),
  ]);
  return takesGood && !takesBad ? { domain, nonce, deadline } : undefined;
}

/** Whether the token would take this permit of the account's. Nothing is sent. */
export async function isPermitAccepted(
  { client, account }: Pick<WriteContext, "client" | "account">,
  token: Address,
  spender: Address,
  { value, deadline, v, r, s }: Permit,
): Promise<boolean> {
  const args = [account, spender, value, deadline, v, r, s] as const;
  const data = encodeFunctionData({ abi: permitAbi, functionName: "permit", args });
  return (await unlessReverted(client.call({ to: token, data }))) !== undefined;
}

/** Signs one permit for each allowance, to be used in this order. */
export async function signPermits(
  signer: Signer,
  terms: PermitTerms,
  allowances: readonly Allowance[],
): Promise<Permitted[]> {
  const signed: Permitted[] = [];
  for (const allowance of allowances) {
    const next = { ...terms, nonce: terms.nonce + BigInt(signed.length) };
    signed.push({
      ...allowance,
      permit: await signPermit(signer, next, allowance.spender, allowance),
    });
  }
  return signed;
}

export function takesPermits({ withPermit, withPermits }: Call): boolean {
  return Boolean(withPermit ?? withPermits);
}

/** The data of a call that `takesPermits`, with these in it. */
export function addPermits(call: Call, permits: readonly Permitted[]): Hex {
  return call.withPermits?.(permits) ?? call.withPermit!(permits[0]!.permit);
}

/** Has the wallet sign a permit for exactly the amount. */
export async function signPermit(
  { wallet, account }: Signer,
  { domain, nonce, deadline }: PermitTerms,
  spender: Address,
  { amount: value }: Spend,
): Promise<Permit> {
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
