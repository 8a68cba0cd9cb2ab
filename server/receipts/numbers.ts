// A seller's payments and refunds are numbered in the chain's order, so it makes no difference who asks first.
import { and, desc, eq } from "drizzle-orm";
import { type Address, getAddress, zeroAddress } from "viem";

import type { ActivityRow } from "@/lib/access/rows";
import type { AsJson, Page } from "@/lib/indexer/page";
import { hasReceipt, listBookEntries } from "@/lib/receipts/entries";
import { inBatches } from "@/lib/tx/batches";
import { getChainClient } from "@/server/chain/chainClient";
import { watchFinality } from "@/server/chain/finality";
import { getSettings } from "@/server/config/settings";
import { shared } from "@/server/config/shared";
import { fromDatabase } from "@/server/db/database";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { fromChain } from "@/server/http/refusal";
import { readIndex } from "@/server/indexer/indexProxy";
import { receipts } from "@/server/receipts/tables";

type Row = AsJson<ActivityRow>;

const PAGE_SIZE = 1_000;
/** An event's id is its block's number, and then this many bits. */
const PLACE_BITS = 32n;

/** The history of all that an account held at the time, oldest first. */
export async function readBooks(
  seller: Address,
  range: { after?: bigint; from?: number; to?: number },
): Promise<Row[]> {
  const rows: Row[] = [];
  for (;;) {
    const after = rows.at(-1)?.id ?? range.after;
    const page = await readIndex<Page<Row>>(`accounts/${seller}/books`, {
      ...range,
      after,
      pageSize: PAGE_SIZE,
    });
    rows.push(...page.items);
    if (!page.hasNext) return rows;
  }
}

/** Numbers all that is new and final. What a reorg could still undo waits, so that the series has no gap. */
export async function issueReceipts(deployment: string, seller: Address): Promise<void> {
  const findFinal = shared("finality", () =>
    watchFinality({ client: getChainClient(), settings: getSettings() }),
  );
  const [before, final] = await Promise.all([
    fromDatabase((db) => findLast(db, deployment, seller)),
    fromChain(findFinal()),
  ]);
  const rows = await readBooks(seller, { after: before.eventId | ((1n << PLACE_BITS) - 1n) });
  const entries = listBookEntries(
    rows.filter(({ id }) => BigInt(id) >> PLACE_BITS <= final.number),
  ).filter(hasReceipt);
  if (entries.length === 0) return;
  await fromDatabase((db) =>
    db.transaction(async (tx) => {
      await takeTurn(tx, `receipts ${seller}`);
      const last = await findLast(tx, deployment, seller);
      const added = entries
        .filter(({ row }) => BigInt(row.id) >> PLACE_BITS > last.eventId >> PLACE_BITS)
        .map(({ row, kind }, place) => ({
          ...{
            deployment,
            seller,
            kind,
            number: last.number + 1 + place,
            accessId: BigInt(row.accessId),
          },
          ...{
            eventId: BigInt(row.id),
            transactionHash: row.transactionHash,
            buyer: getAddress(row.account ?? zeroAddress),
          },
        }));
      for (const batch of inBatches(added, PAGE_SIZE)) await tx.insert(receipts).values(batch);
    }),
  );
}

async function findLast(
  db: Database,
  deployment: string,
  seller: Address,
): Promise<{ number: number; eventId: bigint }> {
  const { number, eventId } = receipts;
  const [last] = await db
    .select({ number, eventId })
    .from(receipts)
    .where(and(eq(receipts.deployment, deployment), eq(receipts.seller, seller)))
    .orderBy(desc(number))
    .limit(1);
  return last ?? { number: 0, eventId: 0n };
}
