"use client";

import Link from "next/link";
import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Card } from "@/components/ui/Card";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useRemembered } from "@/hooks/browser/useRemembered";
import { usePosts } from "@/hooks/posts/usePosts";
import { roleNames } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import type { JobWords } from "@/lib/access/words";
import { EVERY_ROLE, postPath, POSTS_PAGE_SIZE } from "@/lib/posts/posts";
import type { PostSummary } from "@/lib/posts/schemas";
import { formatDate } from "@/lib/text/format";

interface PostListProps extends TabProps {
  empty?: ReactNode;
  actionFor?: (post: PostSummary) => ReactNode;
}

export function describeReaders(
  { roles }: PostSummary,
  access: Access,
  { buyer }: JobWords,
): string {
  if (roles.length === 0) return "For everyone";
  if (roles.includes(EVERY_ROLE)) return `For ${buyer}s`;
  return `For ${roleNames(access, roles)}`;
}

/** Titles and teasers, newest first. */
export function PostList({ access, empty, actionFor }: PostListProps): ReactNode {
  const words = useJobWords();
  const [page, setPage] = useRemembered<number>("posts", 0);
  return (
    <QueryState query={usePosts(access.id, page)} empty={page === 0 && empty}>
      {({ items, hasNext }) => (
        <>
          <Card flush>
            <ul aria-label="Posts" className="divide-y">
              {items.map((post) => (
                <li
                  key={post.id}
                  className="flex flex-wrap items-start justify-between gap-3 p-4 sm:px-6"
                >
                  <div className="min-w-0 flex-1 basis-56 space-y-1">
                    <Link
                      href={postPath(access.id, post.id)}
                      prefetch={false}
                      dir="auto"
                      className="block font-medium wrap-anywhere hover:underline"
                    >
                      {post.title}
                    </Link>
                    {post.teaser && (
                      <p dir="auto" className="text-sm wrap-anywhere text-muted">
                        {post.teaser}
                      </p>
                    )}
                    <p className="text-[13px] text-muted">
                      {formatDate(post.publishedAt)} · {describeReaders(post, access, words)}
                      {actionFor && post.isMailed && " · Mailed"}
                    </p>
                  </div>
                  {actionFor?.(post)}
                </li>
              ))}
            </ul>
          </Card>
          <Pager page={page} pageSize={POSTS_PAGE_SIZE} hasNext={hasNext} onChange={setPage} />
        </>
      )}
    </QueryState>
  );
}
