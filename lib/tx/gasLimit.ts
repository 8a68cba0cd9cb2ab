// An estimate is for the last block. By the next, a stream has flowed or a deadline has passed, and
// the call fills storage that it skipped. The limit allows for that. Unused gas is not charged.
import type { Hex } from "viem";

import type { Call } from "@/lib/chain/call";
import type { WriteContext } from "@/lib/tx/types";

type Reader = Pick<WriteContext, "client" | "account">;

/** The most gas that one transaction may have (EIP-7825). Amsterdam exempts new storage. */
const GAS_CAP = 2n ** 24n;

/** Any call may fill this many: accrued rewards, their total, and the balance that they go to. */
const SPARE_SLOTS = 3;

/** Code that fills slots 1 to 8: `PUSH1 n, DUP1, SSTORE` for each. It is estimated, never sent. */
const PROBE_SLOTS = [1, 2, 3, 4, 5, 6, 7, 8];
const PROBE: Hex = `0x${PROBE_SLOTS.map((slot) => `600${slot}8055`).join("")}`;

/** Under the dearest rules known, for a node that won't estimate a deployment. */
const DEAREST_SLOT = 140_000n;

export function withGasMargin(estimate: bigint, reserve = 60_000n): bigint {
  const padded = estimate + estimate / 5n + reserve;
  return estimate <= GAS_CAP && padded > GAS_CAP ? GAS_CAP : padded;
}

/** The gas to give a call that needs `estimate` now. */
export async function getGasLimit(context: Reader, call: Call, estimate: bigint): Promise<bigint> {
  const { client, account } = context;
  const [slots = 0, slotGas] = await Promise.all([
    call.countLateSlots?.(client, account),
    getSlotGas(context),
  ]);
  const limit = withGasMargin(estimate, BigInt(SPARE_SLOTS + slots) * slotGas);
  if (limit <= GAS_CAP) return limit;
  const { gasLimit } = await client.getBlock();
  return limit < gasLimit ? limit : gasLimit;
}

/** What a new slot costs on this network. The probe's own overhead stands for the work around one. */
export function getSlotGas({ client, account }: Reader): Promise<bigint> {
  return client.estimateGas({ account, data: PROBE, prepare: false }).then(
    (gas) => gas / BigInt(PROBE_SLOTS.length),
    () => DEAREST_SLOT,
  );
}
