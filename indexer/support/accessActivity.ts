import type { Context } from "ponder:registry";
import { access, accessActivity, accessEarnings, accessIncome, accessRole } from "ponder:schema";
import { type Address, type Hash, zeroAddress } from "viem";

import { selectedKey } from "@/indexer/support/accessConnections";
import { eventOrder } from "@/indexer/support/events";
import type { ActivityRow } from "@/lib/access/rows";
import { DAY } from "@/lib/text/format";

export interface AccessEvent {
  args: { accessId: bigint };
  block: { number: bigint; timestamp: bigint };
  log: { logIndex: number };
  transaction: { from: Address; hash: Hash };
}

/** Adds a line to an access's history, and applies its `earned` to the earnings and the income. */
export async function recordActivity(
  context: Context,
  event: AccessEvent,
  entry: Pick<ActivityRow, "kind"> & Partial<ActivityRow>,
): Promise<void> {
  const { db } = context;
  const { accessId } = event.args;
  const { account, role } = entry;
  const sold = await db.find(access, { id: accessId });
  const time = event.block.timestamp;
  const { from: sender, hash: transactionHash } = event.transaction;
  await db.insert(accessActivity).values({
    id: eventOrder(event),
    accessId,
    time,
    sender,
    transactionHash,
    holder: sold?.holder ?? zeroAddress,
    accessName: sold?.name,
    roleName: role ? (await db.find(accessRole, { accessId, role }))?.name : null,
    number: account ? (await selectedKey(context, { accessId, account })).number : null,
    paid: 0n,
    earned: 0n,
    returned: 0n,
    amount: 0n,
    ...entry,
  });

  const { kind, currency, earned: amount } = entry;
  if (!amount || !currency) return;
  const add = (row: { amount: bigint }): { amount: bigint } => ({ amount: row.amount + amount });
  await db.insert(accessEarnings).values({ accessId, currency, amount }).onConflictDoUpdate(add);
  if (kind === "earningsAdded" || kind === "earningsWithdrawn") return;
  const day = time - (time % DAY);
  await db.insert(accessIncome).values({ accessId, currency, day, amount }).onConflictDoUpdate(add);
}
