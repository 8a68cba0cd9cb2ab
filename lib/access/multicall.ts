// Several calls, or a call and its permits, as one transaction of any wallet.
import { encodeFunctionData, type Hex } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { AccessContracts } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { allowancesFor, valueOf, type Call } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";

/**
 * Makes one call of these, which then all succeed or all fail. They come back as they are if the
 * registry has no `multicall`, or if one goes elsewhere, brings ETH or NFTs, or is a second payment.
 */
export function inOneTransaction(contracts: AccessContracts, calls: readonly Call[]): Call[] {
  const fits = (call: Call): boolean =>
    sameAddress(call.to, contracts.AccessRegistry) && valueOf(call) === 0n && !call.nfts;
  const spends = calls.flatMap(({ spend }) => (spend?.amount ? [spend] : []));
  const allowances = calls.flatMap(({ allowance }) => allowance ?? []);
  const currencies = new Set([...spends, ...allowances].map((one) => one.currency.toLowerCase()));
  const paysOnce = spends.length <= 1 && allowances.length <= 1 && currencies.size <= 1;
  if (calls.length < 2 || !supports(contracts, "multicall") || !paysOnce || !calls.every(fits))
    return [...calls];

  const { address: to, abi } = registryOf(contracts);
  const parts = calls.map(({ data }) => data);
  const whole: Call = {
    ...{ to, abi, data: encodeMulticall(contracts, parts) },
    ...{ spend: spends[0], allowance: allowances[0] },
    async countLateSlots(client, sender) {
      const counts = await Promise.all(calls.map((call) => call.countLateSlots?.(client, sender)));
      return counts.reduce<number>((sum, count = 0) => sum + count, 0);
    },
  };
  return [takingPermits(contracts, whole, parts)];
}

/** The same call to the registry, which can now be sent with permits in place of approvals. */
export function takingPermits(contracts: AccessContracts, call: Call, parts = [call.data]): Call {
  if (!supports(contracts, "multicall") || allowancesFor(call).length === 0) return call;
  return {
    ...call,
    withPermits(permits) {
      const uses = permits.map(({ currency, spender, permit }) => {
        const args = [currency, spender, permit] as const;
        return encodeFunctionData({ ...registryOf(contracts), functionName: "usePermit", args });
      });
      return encodeMulticall(contracts, [...uses, ...parts]);
    },
  };
}

function encodeMulticall(contracts: AccessContracts, parts: readonly Hex[]): Hex {
  return encodeFunctionData({ ...registryOf(contracts), functionName: "multicall", args: [parts] });
}
