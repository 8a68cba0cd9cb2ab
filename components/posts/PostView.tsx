"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { LateMarkdown } from "@/components/content/LateMarkdown";
import { describeReaders } from "@/components/posts/PostList";
import { GateState } from "@/components/session/GateState";
import { SignButton } from "@/components/session/SignButton";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { EmptyState } from "@/components/ui/EmptyState";
import { PageHeader } from "@/components/ui/PageHeader";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { usePost } from "@/hooks/posts/usePosts";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { postPath } from "@/lib/posts/posts";
import type { Post } from "@/lib/posts/schemas";
import { formatDate } from "@/lib/text/format";

/** A post for its readers, and its teaser with the way in for everyone else. */
export function PostView({ access, id }: TabProps & { id: number }): ReactNode {
  const words = useJobWords();
  const back = { href: `/access/${access.id}`, label: useAccessName(access) };
  return (
    <article className="mx-auto max-w-2xl">
      <GateState query={usePost(access.id, id)}>
        {(post) => (
          <>
            <PageHeader
              title={post.title}
              back={back}
              description={`${formatDate(post.publishedAt)} · ${describeReaders(post, access, words)}`}
            />
            <div className="space-y-6">
              {post.teaser && (
                <p dir="auto" className="text-lg wrap-anywhere text-muted">
                  {post.teaser}
                </p>
              )}
              {post.markdown === undefined ? (
                <Locked access={access} post={post} />
              ) : (
                <LateMarkdown text={post.markdown} hasOwnPictures isLarge />
              )}
            </div>
          </>
        )}
      </GateState>
    </article>
  );
}

function Locked({ access, post }: TabProps & { post: Post }): ReactNode {
  const words = useJobWords();
  const [{ account, connect }, isSignedIn, signing] = [useWallet(), useIsSignedIn(), useSignIn()];
  const link = new URLSearchParams({
    return: postPath(access.id, post.id),
    ...(post.roles[0] ? { role: `${post.roles[0]}` } : {}),
  });
  return (
    <EmptyState
      icon={Lock}
      title={describeReaders(post, access, words)}
      action={
        <div className="flex flex-wrap items-start justify-center gap-2.5">
          <ButtonLink href={`/access/${access.id}?${link}`}>{words.checkout.button}</ButtonLink>
          {!account && (
            <Button variant="secondary" onClick={connect}>
              Connect
            </Button>
          )}
          {account && !isSignedIn && (
            <SignButton label="Sign in" variant="secondary" signing={signing} />
          )}
        </div>
      }
    >
      {isSignedIn
        ? "This account can't read it now."
        : `If you are a ${words.buyer} already, sign in to read it.`}
    </EmptyState>
  );
}
