import { keyOf } from "@/lib/access/numbers";
import { getStored } from "@/lib/access/stored";
import type { AccessRef, ConnectionName } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";

/**
 * For a call that settles connections (by default the sender's `number`): the storage that it fills
 * if money starts to flow before it is mined. The last one's fees stand for those of all.
 */
export function lateSlotsOf(
  { contracts, accessId, number }: AccessRef & { number?: number },
  connections?: readonly ConnectionName[],
): Call["countLateSlots"] {
  if (connections?.length === 0) return undefined;
  return async (client, sender) => {
    const last = keyOf(connections?.at(-1) ?? { account: sender, number });
    const { fees = [] } = (await getStored(client, { contracts, accessId, ...last })) ?? {};
    const deductions = fees.filter(({ additive }) => !additive).length;
    // A connection's fee account: what was released, the commission, and each party's share.
    const ofEach = fees.length > 0 ? 3 + deductions : 0;
    // Credits of the fees' recipients. The earnings and the member's refund have the spare slots.
    return deductions + ofEach * (connections?.length ?? 1);
  };
}
