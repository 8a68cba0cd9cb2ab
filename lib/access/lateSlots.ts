import type { Address } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { AccessRef } from "@/lib/access/types";
import type { Call } from "@/lib/tx/call";

/**
 * For a call that settles connections (by default the sender's): the storage that it fills if money
 * starts to flow before it is mined. The last account's fees stand for those of all.
 */
export function lateSlotsOf(
  { contracts, accessId }: AccessRef,
  accounts?: readonly Address[],
): Call["countLateSlots"] {
  if (accounts?.length === 0) return undefined;
  return async (client, sender) => {
    const { fees } = await client.readContract({
      ...registryOf(contracts),
      functionName: "getConnection",
      args: [accessId, accounts?.at(-1) ?? sender],
    });
    const deductions = fees.filter(({ additive }) => !additive).length;
    // A connection's fee account: what was released, the commission, and each party's share.
    const ofEach = fees.length > 0 ? 3 + deductions : 0;
    // Credits of the fees' recipients. The earnings and the member's refund have the spare slots.
    return deductions + ofEach * (accounts?.length ?? 1);
  };
}
