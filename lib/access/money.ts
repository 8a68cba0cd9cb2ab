// Earnings, which belong to an access, and credits, which belong to an account.
import type { Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { connectionIdOf, isFirst, keyOf } from "@/lib/access/numbers";
import type {
  AccessContracts,
  AccessRef,
  ConnectionName,
  CurrencyAmount,
} from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { describeListCall } from "@/lib/tx/batches";

/** Settled earnings, in each currency that the access's roles use or have used. */
export async function getEarnings(
  client: ChainReader,
  { contracts, accessId }: AccessRef,
): Promise<CurrencyAmount[]> {
  const [currencies, amounts] = await client.readContract({
    ...registryOf(contracts),
    functionName: "earningsOf",
    args: [accessId],
  });
  return currencies.map((currency, index) => ({ currency, amount: amounts[index] ?? 0n }));
}

/** Money that waits for an account: refunds, fees and commission. */
export function getCredit(
  client: ChainReader,
  owed: { contracts: AccessContracts; account: Address; currency: Address },
): Promise<bigint> {
  const args = [owed.account, owed.currency] as const;
  return client.readContract({ ...registryOf(owed.contracts), functionName: "creditOf", args });
}

export function withdrawEarnings(withdrawal: AccessRef & CurrencyAmount & { to: Address }): Call {
  const { contracts, accessId, currency, amount, to } = withdrawal;
  const args = [accessId, currency, amount, to] as const;
  return describeCall({ ...registryOf(contracts), functionName: "withdrawEarnings", args });
}

/** Settles connections, then withdraws all earnings in the currency. `sendAll` parts a long list. */
export function collectEarnings(
  collection: AccessRef & { accounts: readonly ConnectionName[]; currency: Address; to: Address },
): Call {
  const { contracts, accessId, accounts, currency, to } = collection;
  return describeListCall(accounts, (part) => {
    const write = { ...registryOf(contracts), countLateSlots: lateSlotsOf(collection, part) };
    if (part.every(isFirst)) {
      const args = [accessId, part.map((name) => keyOf(name).account), currency, to] as const;
      return describeCall({ ...write, functionName: "collect", args });
    }
    const ids = part.map((name) => connectionIdOf(contracts, name));
    const args = [accessId, ids, currency, to] as const;
    return describeCall({ ...write, functionName: "collectConnections", args });
  });
}

export function withdrawCredit(
  withdrawal: CurrencyAmount & { contracts: AccessContracts; to: Address },
): Call {
  const args = [withdrawal.currency, withdrawal.amount, withdrawal.to] as const;
  const registry = registryOf(withdrawal.contracts);
  return describeCall({ ...registry, functionName: "withdrawCredit", args });
}
