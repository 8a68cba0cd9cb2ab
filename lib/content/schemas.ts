import { z } from "zod";

import { listOf, seconds } from "@/lib/http/schemas";

export const roleContentSchema = z.object({
  role: z.int(),
  markdown: z.string(),
  /** A link with no label goes by its host's name. */
  links: z.array(z.object({ label: z.string(), url: z.string() })),
  /** Counts saves, from 1. A save names the one that it replaces, or 0 if there is none. */
  revision: z.int(),
  updatedAt: seconds,
});
export type RoleContent = z.infer<typeof roleContentSchema>;
export type Content = Pick<RoleContent, "markdown" | "links">;
export type ContentLink = Content["links"][number];

export const contentListSchema = listOf(roleContentSchema).extend({
  /** Differs between two chains that hold the same addresses, such as two runs of the demo. */
  deployment: z.string(),
});
export type ContentList = z.infer<typeof contentListSchema>;
