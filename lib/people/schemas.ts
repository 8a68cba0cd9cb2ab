import { z } from "zod";

import { address } from "@/lib/http/schemas";
import { ASKINGS } from "@/lib/people/people";

/** Either may be empty. */
export const contactSchema = z.object({ name: z.string(), email: z.string() });

export const personSchema = contactSchema.extend({ account: address });
export type Person = z.infer<typeof personSchema>;

export const asksSchema = z.object({ name: z.enum(ASKINGS), email: z.enum(ASKINGS) });

export const profileSchema = z.object({
  name: z.string(),
  contact: z.string(),
  address: z.string(),
  taxNumber: z.string(),
});
