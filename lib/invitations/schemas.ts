import { z } from "zod";

import { address, hex } from "@/lib/http/schemas";
import { contactSchema } from "@/lib/people/schemas";

export const invitationSchema = contactSchema.extend({
  id: z.int(),
  role: z.int(),
  /** What the chain knows its link by, and what the link holds. */
  key: address,
  secret: hex,
  isMailed: z.boolean(),
});
export type Invitation = z.infer<typeof invitationSchema>;
