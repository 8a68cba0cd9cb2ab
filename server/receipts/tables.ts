import { index, integer, jsonb, numeric, primaryKey, text } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Profile } from "@/lib/people/people";
import { gate, ofAccess, uint256 } from "@/server/db/columns";

/** A receipt's number and parties. Its sums are the chain's. Rows are never deleted. */
export const receipts = gate.table(
  "receipts",
  {
    ...ofAccess,
    seller: text("seller").$type<Address>().notNull(),
    number: integer("number").notNull(),
    /** Its event's block and place in it, as the indexer's `id`. */
    eventId: numeric("event_id", uint256).notNull(),
    /** One event can be both a payment and a refund. */
    kind: text("kind").notNull(),
    transactionHash: text("transaction_hash").notNull(),
    buyer: text("buyer").$type<Address>().notNull(),
    sellerDetails: jsonb("seller_details").$type<Profile>(),
    buyerDetails: jsonb("buyer_details").$type<Profile>(),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.seller, table.number] }),
    index("receipts_by_buyer").on(table.buyer, table.transactionHash),
    index("receipts_by_seller").on(table.seller, table.eventId),
  ],
);
