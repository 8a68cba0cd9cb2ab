// What keeps a wrapped NFT in its access.
import { registryOf } from "@/lib/access/codec";
import type { Access, AccessContracts, CurrencyAmount } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";

/** Each place costs a preview. */
const PLACES_AT_ONCE = 100;

export interface Binding {
  /** When the last connection ends if nobody does anything. It can be `FOREVER`. */
  until: bigint;
  /** When the last ends that the holder can't remove, or 0. */
  fixedUntil: bigint;
  /** What removing the others now would cost the holder. Empty if that is nothing. */
  costs: CurrencyAmount[];
}

/** Over all of the access's connections. Undefined on the first release's registry, which can't tell. */
export async function getBinding(
  client: ChainReader,
  request: { contracts: AccessContracts; access: Pick<Access, "id" | "rosterLength"> },
): Promise<Binding | undefined> {
  const { contracts, access } = request;
  if (!supports(contracts, "binding")) return undefined;
  const pages = await Promise.all(
    Array.from({ length: Math.ceil(access.rosterLength / PLACES_AT_ONCE) }, (_, page) =>
      client.readContract({
        ...registryOf(contracts),
        functionName: "getBinding",
        args: [access.id, BigInt(page * PLACES_AT_ONCE), BigInt(PLACES_AT_ONCE)],
      }),
    ),
  );

  const totals = new Map<CurrencyAmount["currency"], bigint>();
  for (const { currencies, costs } of pages) {
    for (const [index, currency] of currencies.entries()) {
      const cost = costs[index];
      if (cost) totals.set(currency, (totals.get(currency) ?? 0n) + cost);
    }
  }
  return {
    until: BigInt(Math.max(0, ...pages.map(({ until }) => until))),
    fixedUntil: BigInt(Math.max(0, ...pages.map(({ fixedUntil }) => fixedUntil))),
    costs: [...totals].map(([currency, amount]) => ({ currency, amount })),
  };
}
