// What is said of money on its way to the holder, from whom fees may come off.
import { arrivingOf } from "@/lib/access/arriving";
import type { Scene } from "@/lib/terms/types";
import type { FlowPart } from "@/lib/ui/types";

/** Follows a sum that is released to the holder: " (95 USD after fees)", or nothing. */
export function afterFees({ connection, money }: Scene, amount: bigint): string {
  const arriving = arrivingOf(connection, amount);
  return arriving === amount ? "" : ` (${money(arriving)} after fees)`;
}

/** The holder's part of such a sum, and the fees. `commission` has a line of its own elsewhere. */
export function partsToHolder(scene: Scene, amount: bigint, commission = 0n): FlowPart[] {
  const arriving = arrivingOf(scene.connection, amount);
  const fees: FlowPart = { label: "Fees", amount: amount - commission - arriving, tone: "neutral" };
  return [
    { label: `To ${scene.name("holder")}`, amount: arriving },
    ...(fees.amount ? [fees] : []),
  ];
}
