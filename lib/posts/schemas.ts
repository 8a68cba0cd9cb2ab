import { z } from "zod";

import { seconds } from "@/lib/http/schemas";

/** What anyone may know of a post. */
export const postSummarySchema = z.object({
  id: z.int(),
  title: z.string(),
  teaser: z.string(),
  /** Who may read it. None: everyone. 0: every role. */
  roles: z.array(z.int()),
  publishedAt: seconds,
  isMailed: z.boolean(),
});
export type PostSummary = z.infer<typeof postSummarySchema>;

/** It has `markdown` only for those who may read it. */
export const postSchema = postSummarySchema.extend({ markdown: z.string().optional() });
export type Post = z.infer<typeof postSchema>;
