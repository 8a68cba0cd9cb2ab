import { type Address, getAddress } from "viem";
import { z } from "zod";

import type { ActivityRow } from "@/lib/access/rows";
import { listOf } from "@/lib/http/schemas";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { Profile } from "@/lib/people/people";
import { type IssuedReceipt, receiptSchema } from "@/lib/receipts/schemas";
import { DAY_SECONDS, readDayText, toDayText } from "@/lib/text/zone";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import { download } from "@/server/http/answers";
import { accountParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { readIndex } from "@/server/indexer/indexProxy";
import { profileBody } from "@/server/people/bodies";
import { writeBooks } from "@/server/receipts/books";
import { issueReceipts } from "@/server/receipts/numbers";
import { openReceipts, type ReceiptScope, saveBilling } from "@/server/receipts/receipts";
import { anyAccount, theAccount } from "@/server/session/session";

const atTransaction = {
  ...atAccess,
  account: accountParam,
  transaction: z
    .string()
    .regex(/^0x[\da-f]{64}$/i, "A transaction's hash is 0x and 64 hexadecimal digits.")
    .toLowerCase(),
};

type Params = { id: bigint; account: Address; transaction: string };

const dayParam = (name: string): z.ZodType<number, string> => {
  const advice = `“${name}” must be a date as YYYY-MM-DD, such as 2027-01-31.`;
  return z.string(advice).transform(readDayText).pipe(z.int(advice).min(0, advice));
};

/** `seller` is who held the access then. It is undefined until the indexer has the transaction. */
async function findSale({
  id,
  account: buyer,
  transaction,
}: Params): Promise<{ scope: ReceiptScope; seller: Address | undefined }> {
  const { items } = await readIndex<Page<AsJson<ActivityRow>>>(`accesses/${id}/activity`, {
    account: buyer,
    transaction,
    pageSize: 1,
  });
  return {
    scope: { ...(await scopeOf(id)), buyer, transactionHash: transaction },
    seller: items[0] && getAddress(items[0].holder),
  };
}

async function open(
  { scope, seller }: Awaited<ReturnType<typeof findSale>>,
  billing?: Profile,
): Promise<{ items: IssuedReceipt[] }> {
  if (!seller) return { items: [] };
  await issueReceipts(scope.deployment, seller);
  if (billing) await fromDatabase((db) => saveBilling(db, scope, billing));
  return { items: await fromDatabase((db) => openReceipts(db, scope, seller)) };
}

export const receiptRoutes = [
  route({
    name: "GET /api/access/{id}/receipts/{account}/{transaction}",
    summary: "The numbers and parties of a transaction's receipts, for its buyer and its seller",
    limit: "read",
    by: anyAccount,
    params: atTransaction,
    answer: listOf(receiptSchema),
    async handle({ caller, params }) {
      const sale = await findSale(params);
      if (caller === params.account || caller === sale.seller) return open(sale);
      throw new Refusal(403, "Only the buyer and the seller can see the names on a receipt.");
    },
  }),
  route({
    name: "PUT /api/access/{id}/receipts/{account}/{transaction}",
    summary: "Puts the buyer's billing details on them, and on this seller's later ones",
    limit: "edit",
    by: theAccount,
    params: atTransaction,
    body: profileBody,
    answer: listOf(receiptSchema),
    async handle({ params, body }) {
      const issued = await open(await findSale(params), body);
      if (issued.items.length > 0) return issued;
      throw new Refusal(409, "This receipt has no number yet. Try again in a minute.");
    },
  }),
  route({
    name: "GET /api/me/books.csv",
    summary:
      "Every payment, refund, fee and withdrawal of the account's accesses. Both days count, in UTC",
    limit: "feed",
    by: anyAccount,
    query: { from: dayParam("from"), to: dayParam("to") },
    answer: "text/csv",
    async handle({ caller, query: { from, to }, headers }) {
      if (to < from) throw new Refusal(400, "“to” is before “from”.");
      const csv = await writeBooks(caller, {
        from: from * DAY_SECONDS,
        to: (to + 1) * DAY_SECONDS,
      });
      return download(
        csv,
        {
          name: `books ${toDayText(from)} to ${toDayText(to)}.csv`,
          type: "text/csv; charset=utf-8",
        },
        headers,
      );
    },
  }),
];
