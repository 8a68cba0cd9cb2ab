// Two kinds of smart wallet look like a key until they have signed: one that is not deployed yet
// (ERC-6492), and a key that delegates to code (EIP-7702), which USDC asks in the key's place.
import {
  hashTypedData,
  parseAbi,
  recoverAddress,
  size,
  type Address,
  type Hash,
  type Hex,
  type TypedDataDefinition,
} from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { Permit } from "@/lib/chain/call";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { isAuthorizationAccepted } from "@/lib/relay/authorization";
import type { SignedCall } from "@/lib/relay/types";
import { isPermitAccepted } from "@/lib/tx/permit";
import type { WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

const abi = parseAbi(["function isValidSignature(bytes32, bytes) view returns (bytes4)"]);
const VALID = "0x1626ba7e";

/** A context whose wallet stops at the first signature that no contract could check. */
export function withCheckedSignatures(context: WriteContext): WriteContext {
  const { wallet } = context;
  const signTypedData: typeof wallet.signTypedData = async (request) => {
    const signature = await wallet.signTypedData(request);
    const hash = hashTypedData(request as TypedDataDefinition);
    // A permit has room for nothing longer than a key's signature.
    const fits = request.primaryType !== "Permit" || size(signature) === 65;
    if (fits && (await isSigned(context, hash, signature))) return signature;
    throw new WriteError({ kind: "smartWallet" });
  };
  return { ...context, wallet: { ...wallet, signTypedData } };
}

/** Throws if the account delegates, and the token won't take the signature that is to pay. */
export async function checkFunding(
  context: WriteContext,
  registry: Address,
  { message, funding }: SignedCall,
): Promise<void> {
  const { currency, maxCost: value, deadline } = message;
  const { permit, signature, authorizationNonce: nonce } = funding ?? {};
  if (permit) return checkPermit(context, currency, registry, permit);
  if (!signature || !nonce) return;
  const payment = { to: registry, value, deadline, nonce };
  await checkDelegate(context, () =>
    isAuthorizationAccepted(context, currency, payment, signature),
  );
}

export function checkPermit(
  context: WriteContext,
  token: Address,
  spender: Address,
  permit: Permit,
): Promise<void> {
  return checkDelegate(context, () => isPermitAccepted(context, token, spender, permit));
}

async function checkDelegate(
  { client, account }: WriteContext,
  isAccepted: () => Promise<boolean>,
): Promise<void> {
  if ((await client.getCode({ address: account })) && !(await isAccepted()))
    throw new WriteError({ kind: "smartWallet" });
}

/** As the registry checks it: by the key, and then by ERC-1271. */
async function isSigned(
  { client, account }: WriteContext,
  hash: Hash,
  signature: Hex,
): Promise<boolean> {
  const key = await recoverAddress({ hash, signature }).catch(() => undefined);
  if (sameAddress(key, account)) return true;
  const answer = await unlessReverted(
    client.readContract({
      address: account,
      abi,
      functionName: "isValidSignature",
      args: [hash, signature],
    }),
  );
  return answer === VALID;
}
