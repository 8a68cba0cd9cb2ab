import { isAddressEqual, type Address } from "viem";

import { ETH, type Call } from "@/lib/chain/call";
import { getChainHead } from "@/lib/chain/time";
import type { AccessContracts } from "@/lib/config/deployment";
import { requireSupport } from "@/lib/config/features";
import { fundCallIn } from "@/lib/relay/fundCall";
import { randomNonce, registryDomain, SIGNED_CALL_TYPES } from "@/lib/relay/typedData";
import type { FundingMethod, SignedCall } from "@/lib/relay/types";
import { contextOf, type Sender } from "@/lib/tx/send";
import type { WriteContext } from "@/lib/tx/types";

const LIFETIME = 3_600n;

export interface CallToSign {
  contracts: AccessContracts;
  /** Any call to the registry. Its `spend` is the most that it may cost. */
  call: Call;
  /** The signer by default. The zero address means whoever sends it, who always pays ETH. */
  payer?: Address;
  /** The last second at which it works. An hour from now by default. */
  deadline?: bigint;
  /** How the signer pays. See `fundCall`. */
  method?: FundingMethod;
}

/** Signs a call for anyone to send with `relayCall`, and its payment if the signer pays. */
export async function signCall(signer: Sender, request: CallToSign): Promise<SignedCall> {
  const context = contextOf(signer);
  const { contracts, method } = request;
  const signed = await signUnfunded(context, request);
  return isAddressEqual(signed.message.payer, context.account)
    ? fundCallIn(context, { contracts, signed, method })
    : signed;
}

/** The account's signature alone, inside the write path. */
export async function signUnfunded(
  context: WriteContext,
  request: CallToSign,
): Promise<SignedCall> {
  const { client, wallet, account } = context;
  const { contracts, call, payer = account } = request;
  requireSupport(contracts, "signedCalls");
  if (!isAddressEqual(call.to, contracts.AccessRegistry)) {
    throw new RangeError("Only a call to the registry can be signed for someone else to send.");
  }
  const { currency, amount: maxCost } = call.spend ?? { currency: ETH, amount: 0n };
  const deadline = request.deadline ?? (await getChainHead(client)).now + LIFETIME;
  const message = {
    account,
    payer,
    currency,
    maxCost,
    data: call.data,
    nonce: randomNonce(),
    deadline,
  };
  const signature = await wallet.signTypedData({
    account,
    domain: registryDomain(contracts, await wallet.getChainId()),
    types: SIGNED_CALL_TYPES,
    primaryType: "SignedCall",
    message,
  });
  return { message, signature };
}
