import { registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import { connectionIdOf } from "@/lib/access/numbers";
import type { AccessRef, Offer } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { MINUTE } from "@/lib/text/format";

/** Unused time is worth less as it passes, so a quote allows this long for the transaction. */
const PATIENCE = 10n * MINUTE;

/**
 * A dearer plan starts now, with the old one's unused time as a `credit`: use `changeRole`, for the
 * price less that. Any other starts when the paid time ends: `join` as another connection, with
 * exactly that `startTime`.
 */
export interface PlanChange {
  credit: bigint;
  startTime?: bigint;
}

/** How a connection changes to the plan on offer. Undefined unless both are plans. */
export async function quotePlanChange(
  client: ChainReader,
  change: AccessRef & { connection: Connection; offer: Offer; now: bigint },
): Promise<PlanChange | undefined> {
  const { contracts, accessId, connection, offer, now } = change;
  if (!connection.options?.plan || !offer.options?.plan) return undefined;
  const [isDearer, credit] = await client.readContract({
    ...registryOf(contracts),
    functionName: "previewPlanChange",
    args: [accessId, connectionIdOf(contracts, connection), offer.role, Number(now + PATIENCE)],
  });
  return isDearer ? { credit } : { credit: 0n, startTime: connection.state.end };
}
