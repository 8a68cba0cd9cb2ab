import { getAddress, toHex, type Address } from "viem";

import type { Proof } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";

/** The currency that a proof counts, if it counts money. */
export function currencyOfProof({ kind, target, id }: Proof): Address | undefined {
  if (kind === "backing") return getAddress(toHex(BigInt.asUintN(160, id), { size: 20 }));
  if (kind === "erc20Balance") return target;
  return kind === "ethBalance" ? ETH : undefined;
}
