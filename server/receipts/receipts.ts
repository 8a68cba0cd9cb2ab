import { and, desc, eq, isNotNull, isNull, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import { BLANK_PROFILE, type Profile } from "@/lib/people/people";
import type { IssuedReceipt } from "@/lib/receipts/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { findGivenName, findProfile } from "@/server/people/people";
import { receipts } from "@/server/receipts/tables";

export interface ReceiptScope extends Scope {
  buyer: Address;
  transactionHash: string;
}

function isOf({ buyer, transactionHash, ...scope }: ReceiptScope): SQL | undefined {
  return and(
    inScope(receipts, scope),
    eq(receipts.buyer, buyer),
    eq(receipts.transactionHash, transactionHash),
  );
}

/** One transaction's receipts. Each side's details are fixed the first time that there are any. */
export async function openReceipts(
  db: Database,
  scope: ReceiptScope,
  seller: Address,
): Promise<IssuedReceipt[]> {
  const profile = await findProfile(db, seller);
  if (profile?.name)
    await db
      .update(receipts)
      .set({ sellerDetails: profile })
      .where(and(isOf(scope), isNull(receipts.sellerDetails)));
  const billing = await recallBilling(db, scope, seller);
  if (billing)
    await db
      .update(receipts)
      .set({ buyerDetails: billing })
      .where(and(isOf(scope), isNull(receipts.buyerDetails)));
  const rows = await db.select().from(receipts).where(isOf(scope)).orderBy(receipts.number);
  return rows.map((row) => ({
    id: `${row.eventId}`,
    kind: row.kind,
    number: row.number,
    seller: row.sellerDetails,
    buyer: row.buyerDetails,
  }));
}

export async function saveBilling(
  db: Database,
  scope: ReceiptScope,
  buyerDetails: Profile,
): Promise<void> {
  await db.update(receipts).set({ buyerDetails }).where(isOf(scope));
}

/** What the buyer had on this seller's last receipt, or else their name from the checkout. */
async function recallBilling(
  db: Database,
  scope: ReceiptScope,
  seller: Address,
): Promise<Profile | undefined> {
  const [last] = await db
    .select()
    .from(receipts)
    .where(
      and(
        eq(receipts.buyer, scope.buyer),
        eq(receipts.seller, seller),
        isNotNull(receipts.buyerDetails),
      ),
    )
    .orderBy(desc(receipts.number))
    .limit(1);
  if (last?.buyerDetails) return last.buyerDetails;
  const name = await findGivenName(db, scope, scope.buyer);
  return name ? { ...BLANK_PROFILE, name } : undefined;
}
