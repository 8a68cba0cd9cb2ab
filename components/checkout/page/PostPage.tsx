"use client";

import type { ReactNode } from "react";

import { JobGuard } from "@/components/jobs/JobGuard";
import { PostView } from "@/components/posts/PostView";

export function PostPage({ accessId, id }: { accessId: bigint; id: number }): ReactNode {
  return (
    <JobGuard accessId={accessId}>{(access) => <PostView access={access} id={id} />}</JobGuard>
  );
}
