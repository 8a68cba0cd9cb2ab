import type { UseQueryResult } from "@tanstack/react-query";

import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";
import type { Post, PostSummary } from "@/lib/posts/schemas";

export function postsPath(accessId: bigint): `access/${bigint}/posts` {
  return `access/${accessId}/posts`;
}

/** A page of an access's posts, from 0. */
export function usePosts(
  accessId: bigint,
  page: number,
): UseQueryResult<{ items: PostSummary[]; hasNext: boolean }> {
  const path = postsPath(accessId);
  return useGateQuery(path, () => askGate(`${path}?page=${page + 1}`), [page, useIsSignedIn()]);
}

/** It has its text if the account may read that. `standing` is whatever could change that. */
export function usePost(
  accessId: bigint,
  id: number,
  ...standing: unknown[]
): UseQueryResult<Post> {
  const path = postsPath(accessId);
  return useGateQuery(path, () => askGate(`${path}/${id}`), [
    "post",
    id,
    useIsSignedIn(),
    ...standing,
  ]);
}
