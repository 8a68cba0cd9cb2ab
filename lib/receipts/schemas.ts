import { z } from "zod";

import { profileSchema } from "@/lib/people/schemas";

/** What the chain can't say of a payment or a refund. A side that is null has given no details, or has erased them. */
export const receiptSchema = z.object({
  /** The id of its row in the access's activity. */
  id: z.string(),
  /** "payment" or "refund". */
  kind: z.string(),
  /** In the seller's own series, from 1. */
  number: z.int(),
  seller: profileSchema.nullable(),
  buyer: profileSchema.nullable(),
});
export type IssuedReceipt = z.infer<typeof receiptSchema>;
