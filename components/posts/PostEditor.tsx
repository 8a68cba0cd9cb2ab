"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { LateMarkdown } from "@/components/content/LateMarkdown";
import { ReadersField } from "@/components/posts/ReadersField";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { FileButton } from "@/components/ui/FileButton";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useDraft } from "@/hooks/browser/useDraft";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useServices } from "@/hooks/health/useServices";
import { postsPath } from "@/hooks/posts/usePosts";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { shrinkPicture } from "@/lib/metadata/shrinkPicture";
import { EVERY_ROLE, MAX_POST_LENGTHS } from "@/lib/posts/posts";
import type { Post } from "@/lib/posts/schemas";
import { checkText } from "@/lib/text/userText";

interface Draft {
  title: string;
  teaser: string;
  markdown: string;
  roles: number[];
}

export interface PostEditorProps extends TabProps {
  post?: Post;
  /** It gets the id of a post that is saved and is to be mailed. */
  onDone: (toMail?: number) => void;
}

/** Writes or edits a post. What is typed stays in this browser until the server has it. */
export function PostEditor({ access, post, onDone }: PostEditorProps): ReactNode {
  const { buyer } = useJobWords();
  const { chainId, contracts } = useDeployment();
  const { id, title = "", teaser = "", markdown = "", roles = [EVERY_ROLE] } = post ?? {};
  const name = ["post", chainId, contracts.AccessRegistry, access.id, id ?? "new"].join(".");
  const [draft, setDraft, clearDraft] = useDraft<Draft>(name, 1, {
    title,
    teaser,
    markdown,
    roles,
  });
  const edit = (change: Partial<Draft>): void => setDraft((now) => ({ ...now, ...change }));
  const previewed = useDebounced(draft.markdown.slice(0, MAX_POST_LENGTHS.markdown));

  const canMail = useServices()?.mail && !post?.isMailed;
  const [mails, setMails] = useState(!post);
  const path = postsPath(access.id);
  const publish = useGateWrite<void, void>(async () => {
    const saved = await (id
      ? askGate(`${path}/${id}`, "PUT", draft)
      : askGate(path, "POST", draft));
    clearDraft();
    onDone(canMail && mails ? saved.id : undefined);
  }, path);
  const upload = useGateWrite(async (file: File) => {
    const { url } = await askGate(
      "pictures?shape=whole",
      "POST",
      await shrinkPicture(file, { isWhole: true }),
    );
    setDraft((now) => ({ ...now, markdown: `${now.markdown.trimEnd()}\n\n![](${url})\n` }));
  });

  const textProblem = checkText(draft.markdown, MAX_POST_LENGTHS.markdown);
  const problem = (!draft.title.trim() && "Give it a title.") || (textProblem && "Fix the text.");
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      <Card title={post ? "Edit the post" : "A new post"}>
        <TextField
          label="Title"
          maxLength={MAX_POST_LENGTHS.title}
          value={draft.title}
          onChange={(text) => edit({ title: text })}
        />
        <TextField
          label="Teaser"
          optional
          hint="Anyone can read the title and this."
          maxLength={MAX_POST_LENGTHS.teaser}
          value={draft.teaser}
          onChange={(text) => edit({ teaser: text })}
        />
        <TextArea
          label="Text"
          rows={14}
          hint="Markdown: # heading, **bold**, - list, [link](https://…). Only pictures that you add here show."
          value={draft.markdown}
          error={textProblem}
          onChange={(text) => edit({ markdown: text })}
        />
        <div>
          <FileButton
            label="Add a picture"
            accept="image/*"
            disabled={upload.isPending}
            onChoose={upload.mutate}
          />
        </div>
        {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
        <ReadersField
          access={access}
          value={draft.roles}
          onChange={(chosen) => edit({ roles: chosen })}
        />
        {canMail && (
          <Checkbox
            label="Mail it too"
            hint={`To the current ${buyer}s whom it is for, if they have confirmed an email address. A post is mailed once.`}
            checked={mails}
            onChange={setMails}
          />
        )}
        {publish.error && (
          <Notice tone="bad" title="Your text is kept in this browser">
            {publish.error.message}
          </Notice>
        )}
        <div className="flex flex-wrap items-start gap-3 border-t pt-5">
          <Button
            busy={publish.isPending}
            disabledReason={problem}
            onClick={() => publish.mutate()}
          >
            {post ? "Save" : "Publish"}
            {canMail && mails && " and mail"}
          </Button>
          <Button
            variant="ghost"
            onClick={() => {
              if (post) clearDraft();
              onDone();
            }}
          >
            {post ? "Discard changes" : "Finish later"}
          </Button>
        </div>
      </Card>
      <Card title="Preview">
        <LateMarkdown text={previewed} hasOwnPictures />
      </Card>
    </div>
  );
}
