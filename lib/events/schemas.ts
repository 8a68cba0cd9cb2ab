import { z } from "zod";

import { seatSchema } from "@/lib/door/schemas";
import { seconds } from "@/lib/http/schemas";

export const ticketPassSchema = seatSchema.extend({
  role: z.int(),
  pass: z.string(),
  /** When it was let in. */
  usedAt: seconds.optional(),
});
export type TicketPass = z.infer<typeof ticketPassSchema>;
