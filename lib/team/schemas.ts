import { z } from "zod";

import { address } from "@/lib/http/schemas";
import { RIGHTS } from "@/lib/team/team";

export const rightsSchema = z.array(z.enum(RIGHTS));

export const helperSchema = z.object({
  account: address,
  /** The holder's own note of who this is. May be empty. */
  name: z.string(),
  rights: rightsSchema,
});
export type Helper = z.infer<typeof helperSchema>;

/** A place on the team that nobody has taken yet. */
export const teamLinkSchema = helperSchema.omit({ account: true }).extend({ token: z.string() });
export type TeamLink = z.infer<typeof teamLinkSchema>;
