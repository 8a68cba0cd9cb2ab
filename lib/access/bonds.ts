// What an operator does before anyone joins.
import type { Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { AccessContracts, AccessRef, CurrencyAmount, Offer } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";

type Bond = CurrencyAmount & { contracts: AccessContracts };

/** The part of an operator's bond that is not reserved as cover. */
export function getFreeBond(
  client: ChainReader,
  bond: { contracts: AccessContracts; operator: Address; currency: Address },
): Promise<bigint> {
  const args = [bond.operator, bond.currency] as const;
  return client.readContract({ ...registryOf(bond.contracts), functionName: "bondOf", args });
}

export function depositBond({ contracts, currency, amount }: Bond): Call {
  return describeCall({
    ...registryOf(contracts),
    functionName: "depositBond",
    args: [currency, amount],
    spend: { currency, amount },
  });
}

export function withdrawBond({ contracts, currency, amount, to }: Bond & { to: Address }): Call {
  const args = [currency, amount, to] as const;
  return describeCall({ ...registryOf(contracts), functionName: "withdrawBond", args });
}

/** Agrees to operate exactly this offer, with at most `coverLimit` reserved at one time. */
export function acceptTerms(acceptance: AccessRef & { offer: Offer; coverLimit: bigint }): Call {
  const { contracts, accessId, offer, coverLimit } = acceptance;
  const args = [accessId, offer.role, offer.termsHash, coverLimit] as const;
  return describeCall({ ...registryOf(contracts), functionName: "acceptTerms", args });
}

/** Stops new joins. Connections that exist run on. */
export function withdrawAcceptance(acceptance: AccessRef & { role: number }): Call {
  const args = [acceptance.accessId, acceptance.role] as const;
  const registry = registryOf(acceptance.contracts);
  return describeCall({ ...registry, functionName: "withdrawAcceptance", args });
}
