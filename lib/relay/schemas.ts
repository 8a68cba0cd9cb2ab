import { z } from "zod";

import { address, hex } from "@/lib/http/schemas";

/** The transaction that the relayer has queued. */
export const relayedSchema = z.object({
  hash: hex,
  from: address,
  nonce: z.int(),
  to: address,
  data: hex,
  /** The latest block before it was signed. */
  afterBlock: z.string(),
});
export type Relayed = z.infer<typeof relayedSchema>;
