"use client";

import type { ReactNode } from "react";

import { ContentView } from "@/components/content/ContentView";
import { findProblems, isBlank, LinksField } from "@/components/content/LinksField";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { Time } from "@/components/ui/Time";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useContentDraft } from "@/hooks/content/useContentDraft";
import { MAX_MARKDOWN_LENGTH } from "@/lib/content/content";
import type { ContentList } from "@/lib/content/schemas";
import { capitalise } from "@/lib/text/format";
import { checkText } from "@/lib/text/userText";

interface ContentEditorProps {
  accessId: bigint;
  role: number;
  list: ContentList;
}

export function ContentEditor({ accessId, role, list }: ContentEditorProps): ReactNode {
  const { buyer, offer } = useJobWords();
  const draft = useContentDraft(accessId, role, list);
  const { content, saved, isEdited, isOvertaken } = draft;
  const previewed = useDebounced(content.markdown.slice(0, MAX_MARKDOWN_LENGTH));
  const textProblem = checkText(content.markdown, MAX_MARKDOWN_LENGTH);
  const badLink = content.links.findIndex((link) =>
    Object.values(findProblems(link)).some(Boolean),
  );
  const problem = textProblem ? "Fix the text." : badLink >= 0 && `Fix link ${badLink + 1}.`;

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <Card
        title={`${capitalise(buyer)}s-only content`}
        description={`Only current ${buyer}s in this ${offer} can read it. It is kept on this server, not on the chain, and passes on with the access.`}
      >
        <TextArea
          label="Text"
          hint="Markdown: # heading, **bold**, - list, [link](https://…)"
          rows={12}
          value={content.markdown}
          error={textProblem}
          onChange={(markdown) => draft.edit({ markdown })}
        />
        <LinksField links={content.links} onChange={(links) => draft.edit({ links })} />
        {isOvertaken && (
          <Notice tone="warn" title="Another version was saved while you were editing">
            Compare it with yours, then replace it or discard your changes.
          </Notice>
        )}
        {draft.error && isEdited && (
          <Notice tone="bad" title="Not saved. Your changes are kept in this browser.">
            {draft.error.message}
          </Notice>
        )}
        <div className="flex flex-wrap items-start gap-3 border-t pt-5">
          <Button
            busy={draft.isSaving}
            disabled={!isEdited}
            disabledReason={problem}
            onClick={() =>
              draft.save({ ...content, links: content.links.filter((link) => !isBlank(link)) })
            }
          >
            {isOvertaken ? "Replace it with mine" : "Save"}
          </Button>
          {isEdited && (
            <Button variant="secondary" onClick={draft.discard}>
              Discard changes
            </Button>
          )}
          <p role="status" className="py-2.5 text-sm text-muted">
            {isEdited && "Unsaved changes"}
            {!isEdited && !saved && "Nothing written yet"}
            {!isEdited && saved && (
              <>
                Saved <Time value={saved.updatedAt} />
              </>
            )}
          </p>
        </div>
      </Card>
      <div className="min-w-0 space-y-6">
        <Card title="Preview">
          <ContentView content={{ ...content, markdown: previewed }} />
        </Card>
        {isOvertaken && (
          <Card title="The other version">
            <ContentView content={saved} />
          </Card>
        )}
      </div>
    </div>
  );
}
