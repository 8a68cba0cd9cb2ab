"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";

import { FileButton } from "@/components/ui/FileButton";
import { IconButton } from "@/components/ui/IconButton";
import { TextArea } from "@/components/ui/TextArea";
import type { Composing } from "@/hooks/threads/useMessageDraft";
import { formatSize } from "@/lib/threads/thread";

export function MessageFields({
  label,
  hint,
  composing,
}: {
  label: string;
  hint?: string;
  composing: Composing;
}): ReactNode {
  const { draft, setDraft, problem } = composing;
  const { text, files } = draft;
  return (
    <div className="space-y-3">
      <TextArea
        label={label}
        hint={hint}
        error={problem}
        value={text}
        onChange={(next) => setDraft({ files, text: next })}
      />
      {files.map((file, index) => (
        <p key={index} className="flex items-center gap-2 text-sm">
          <span className="min-w-0 truncate">{file.name}</span>
          <span className="shrink-0 text-muted">{formatSize(file.size)}</span>
          <IconButton
            icon={X}
            label={`Remove ${file.name}`}
            onClick={() => setDraft({ text, files: files.toSpliced(index, 1) })}
          />
        </p>
      ))}
      <FileButton onChoose={(file) => setDraft({ text, files: [...files, file] })} />
    </div>
  );
}
