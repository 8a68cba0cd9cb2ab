import { zeroAddress, type Address } from "viem";

import type { AccessRef } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";

/** Why money or a token sent to a well-formed address would be lost. */
export function whyNotRecipient(
  { contracts }: AccessRef,
  to: Address | undefined,
): string | undefined {
  if (sameAddress(to, zeroAddress)) return "Nobody owns the zero address, so it would be lost.";
  const isOurs = Object.values(contracts).some((address) => sameAddress(address, to));
  return isOurs ? "This is one of Latchkey's contracts, and not a wallet." : undefined;
}
