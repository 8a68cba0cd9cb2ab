import type { PostSummary } from "@/lib/posts/schemas";
import { fromDatabase } from "@/server/db/database";
import { countRequest } from "@/server/http/limits";
import { findPost, summarise } from "@/server/posts/posts";
import { readHolderScope } from "@/server/visitors/standing";

/** For a post's tab and preview card. Undefined on any failure, which the page itself explains. */
export async function describePost(
  accessId: bigint,
  id: number,
  headers: Headers,
): Promise<PostSummary | undefined> {
  try {
    await countRequest(headers, "page");
    const scope = await readHolderScope(accessId);
    return summarise(await fromDatabase((db) => findPost(db, scope, id)));
  } catch {
    return undefined;
  }
}
