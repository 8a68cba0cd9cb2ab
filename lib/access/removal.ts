// The holder ends a connection early, and refunds it.
import { registryOf } from "@/lib/access/codec";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { getEarnings } from "@/lib/access/money";
import { connectionIdOf, isFirst } from "@/lib/access/numbers";
import { previewParting, type Parting } from "@/lib/access/parting";
import type { ConnectionRef, CurrencyAmount } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { describeCall, ETH, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";

export interface RemovalQuote {
  /** Each with what the holder's own pocket adds, because earnings fall short. */
  partings: (Parting & { pocket: bigint })[];
  /** Whether money stays held afterwards, such as a delivered stage. */
  staysHeld: boolean;
  pocket?: CurrencyAmount;
  /** Absent where the registry can't hold the removal to it. */
  maxCost?: CurrencyAmount;
}

/**
 * What a removal costs, with the `pocket` and `maxCost` for `removeMember`. Time only lowers both.
 * `now` defaults to the latest block's time.
 */
export async function quoteRemoval(
  client: ChainReader,
  ref: ConnectionRef & { now?: bigint },
): Promise<RemovalQuote> {
  const [removal, earnings] = await Promise.all([
    previewParting(client, { ...ref, action: "remove" }),
    getEarnings(client, ref),
  ]);
  const partings = removal.partings.map((one) => ({ ...one, pocket: findPocket(one, earnings) }));
  const [own] = partings;
  const short = partings.find(({ pocket }) => pocket > 0n);
  // Only the form that has no limit takes a pocket in the currency of earlier terms.
  const takesLimit =
    supports(ref.contracts, "exitLimits") && (!short || short === own || !isFirst(ref));
  return {
    partings,
    staysHeld: removal.preview.state.held > 0n,
    ...(short && { pocket: { currency: short.currency, amount: short.pocket } }),
    ...(own && takesLimit && { maxCost: { currency: own.currency, amount: own.refund } }),
  };
}

/**
 * Ends a member's connection and refunds it from earnings. `pocket` is the most that the holder
 * adds if those fall short; what is not needed stays with them. `maxCost` is the most that both may
 * give: without it, or on the first release's registry, a payment mined just before raises the cost.
 */
export function removeMember(
  removal: ConnectionRef & { pocket?: CurrencyAmount; maxCost?: CurrencyAmount },
): Call {
  const { contracts, accessId, account, maxCost } = removal;
  const { pocket = { currency: maxCost?.currency ?? ETH, amount: 0n } } = removal;
  const countLateSlots = lateSlotsOf(removal, [removal]);
  const write = { ...registryOf(contracts), spend: pocket, countLateSlots };
  if (isFirst(removal) && !(maxCost && supports(contracts, "exitLimits"))) {
    const args = [accessId, account, pocket.currency, pocket.amount] as const;
    return describeCall({ ...write, functionName: "remove", args });
  }

  const id = connectionIdOf(contracts, removal);
  if (!maxCost) throw new RangeError("Removing this connection needs `quoteRemoval`'s maxCost.");
  if (!sameAddress(pocket.currency, maxCost.currency)) {
    throw new RangeError("A removal can take only the connection's own currency from your wallet.");
  }
  const args = [accessId, id, maxCost.currency, pocket.amount, maxCost.amount] as const;
  return describeCall({ ...write, functionName: "removeConnection", args });
}

function findPocket(
  { currency, refund, earned }: Parting,
  earnings: readonly CurrencyAmount[],
): bigint {
  const available =
    earned + (earnings.find((one) => sameAddress(one.currency, currency))?.amount ?? 0n);
  return refund > available ? refund - available : 0n;
}
