import { z } from "zod";

import { seconds } from "@/lib/http/schemas";

/** Nights by their dates, in days since 1970, or slots by their numbers. */
export const spansSchema = z.array(z.object({ first: z.int(), count: z.int() }));

export const calendarSchema = z.object({
  id: z.uuid(),
  /** The rest of its address is a secret, and is never given back. */
  host: z.string(),
  /** From its last good reading. */
  spans: spansSchema,
  readAt: seconds,
  /** Why the last try failed, if it did. */
  problem: z.string().nullable(),
});
export type FollowedCalendar = z.infer<typeof calendarSchema>;
