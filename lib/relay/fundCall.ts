import { hashTypedData, isAddressEqual, type Address, type Hex } from "viem";

import { ETH } from "@/lib/chain/call";
import type { AccessContracts } from "@/lib/config/deployment";
import { getCurrencyBalance } from "@/lib/money/currency";
import { getAuthorizationDomain, signAuthorization } from "@/lib/relay/authorization";
import { registryDomain, SIGNED_CALL_TYPES } from "@/lib/relay/typedData";
import type { CallMessage, Funding, FundingMethod, SignedCall } from "@/lib/relay/types";
import { getAllowance } from "@/lib/tx/approvals";
import { getPermitTerms, signPermit } from "@/lib/tx/permit";
import { contextOf, type Sender } from "@/lib/tx/send";
import type { WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

export interface CallToFund {
  contracts: AccessContracts;
  signed: SignedCall;
  /** By default the first that works: an allowance that is there, ERC-3009, then ERC-2612. */
  method?: FundingMethod;
}

/** Adds the payer's consent to a signed call. It sends nothing, so the payer needs no ETH. */
export async function fundCall(payer: Sender, request: CallToFund): Promise<SignedCall> {
  return fundCallIn(contextOf(payer), request);
}

/** The same, inside the write path. */
export async function fundCallIn(context: WriteContext, request: CallToFund): Promise<SignedCall> {
  const { contracts, signed, method } = request;
  const { message } = signed;
  const { currency, maxCost: needed } = message;
  if (currency === ETH || needed === 0n) return signed;

  const { client, wallet, account } = context;
  if (!isAddressEqual(account, message.payer)) {
    throw new WriteError({ kind: "accountChanged", expected: message.payer });
  }
  const balance = await getCurrencyBalance(client, { currency, account });
  if (balance < needed)
    throw new WriteError({ kind: "insufficientBalance", currency, balance, needed });

  const typedData = {
    domain: registryDomain(contracts, await wallet.getChainId()),
    types: SIGNED_CALL_TYPES,
    primaryType: "SignedCall",
    message,
  } as const;
  const funding = await signPayment(
    context,
    contracts.AccessRegistry,
    message,
    hashTypedData(typedData),
    method,
  );
  // An authorisation names the call. An allowance or a permit does not, so another payer signs it too.
  if (funding.method !== "authorization" && !isAddressEqual(account, message.account)) {
    funding.signature = await wallet.signTypedData({ account, ...typedData });
  }
  return { ...signed, funding };
}

async function signPayment(
  context: WriteContext,
  registry: Address,
  { currency, maxCost: amount, deadline }: CallMessage,
  callHash: Hex,
  method?: FundingMethod,
): Promise<Funding> {
  const may = (one: FundingMethod): boolean => method === undefined || method === one;
  const allowance = await getAllowance(context, currency, registry);
  if (may("allowance") && allowance >= amount) return { method: "allowance" };

  const domain = may("authorization") && (await getAuthorizationDomain(context, currency));
  if (domain) {
    const payment = { to: registry, value: amount, deadline, nonce: callHash };
    const signature = await signAuthorization(context, domain, payment);
    return { method: "authorization", signature, authorizationNonce: callHash };
  }

  const spend = { currency, amount };
  const terms = may("permit") && (await getPermitTerms(context, registry, spend));
  if (!terms) throw new WriteError({ kind: "needsApproval", currency, needed: amount });
  return {
    method: "permit",
    permit: await signPermit(context, { ...terms, deadline }, registry, spend),
  };
}
