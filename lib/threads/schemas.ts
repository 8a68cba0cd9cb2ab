import { z } from "zod";

import { address, seconds } from "@/lib/http/schemas";

export const messageSchema = z.object({
  id: z.int(),
  party: z.enum(["member", "holder", "agent"]),
  author: address,
  text: z.string(),
  /** By the chain's clock. */
  time: seconds,
  files: z.array(z.object({ id: z.uuid(), name: z.string(), size: z.int() })),
});
export type Message = z.infer<typeof messageSchema>;
