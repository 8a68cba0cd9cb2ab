"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { PostEditor, type PostEditorProps } from "@/components/posts/PostEditor";
import { PostList } from "@/components/posts/PostList";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { ConfirmButton } from "@/components/ui/ConfirmButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { Section } from "@/components/ui/Section";
import { useJobWords } from "@/hooks/access/useJobWords";
import { postsPath, usePost } from "@/hooks/posts/usePosts";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import type { PostSummary } from "@/lib/posts/schemas";

export function PostsTab({ access }: TabProps): ReactNode {
  const { buyer } = useJobWords();
  return (
    <SignedIn purpose={`write to your ${buyer}s`}>
      <Posts access={access} />
    </SignedIn>
  );
}

function Posts({ access }: TabProps): ReactNode {
  const { buyer } = useJobWords();
  const [editing, setEditing] = useState<number | "new">();
  const path = postsPath(access.id);
  const mail = useGateWrite((id: number) => askGate(`${path}/${id}/mail`, "POST"), path);
  function close(toMail?: number): void {
    setEditing(undefined);
    if (toMail) mail.mutate(toMail);
  }

  if (editing === "new") return <PostEditor access={access} onDone={close} />;
  if (editing) return <Editing access={access} id={editing} onDone={close} />;
  return (
    <Section
      title="Posts"
      description={`They stand on your page, and can be mailed to your ${buyer}s.`}
      action={<Button onClick={() => setEditing("new")}>Write a post</Button>}
    >
      {mail.isError && (
        <Notice
          tone="bad"
          title="Your post is published, and not mailed"
          action={
            <Button variant="secondary" size="sm" onClick={() => mail.mutate(mail.variables)}>
              Try again
            </Button>
          }
        >
          {mail.error.message}
        </Notice>
      )}
      <PostList
        access={access}
        empty={<EmptyState title="Nothing is posted yet" />}
        actionFor={(post) => (
          <PostActions access={access} post={post} onEdit={() => setEditing(post.id)} />
        )}
      />
    </Section>
  );
}

function Editing({ id, ...props }: PostEditorProps & { id: number }): ReactNode {
  return (
    <GateState query={usePost(props.access.id, id)}>
      {(post) => <PostEditor {...props} post={post} />}
    </GateState>
  );
}

function PostActions({
  access,
  post,
  onEdit,
}: TabProps & { post: PostSummary; onEdit: () => void }): ReactNode {
  const path = postsPath(access.id);
  const remove = useGateWrite<void, unknown>(() => askGate(`${path}/${post.id}`, "DELETE"), path);
  return (
    <div className="flex gap-2">
      <Button variant="secondary" size="sm" aria-label={`Edit ${post.title}`} onClick={onEdit}>
        Edit
      </Button>
      <ConfirmButton
        label="Delete"
        title="Delete this post"
        size="sm"
        description="It leaves your page for good. Mail that has gone can't be taken back."
        confirm="Delete the post"
        action={remove}
      />
    </div>
  );
}
