"use client";

import { FileText, X } from "lucide-react";
import type { DragEvent, ReactNode } from "react";

import { FileButton } from "@/components/ui/FileButton";
import { IconButton } from "@/components/ui/IconButton";
import { TextArea } from "@/components/ui/TextArea";
import { MAX_IMPORT_MEGABYTES, MAX_IMPORT_ROWS } from "@/lib/addresses/limits";
import { formatCount } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

interface AddressSourceProps {
  source: string | File;
  onChange: (source: string | File) => void;
  disabled: boolean;
  label?: string;
}

/** A text box grinds to a halt on much more than this, so a longer paste is held as a file. */
const MAX_TYPED_LENGTH = 100_000;

/** Where addresses are typed, pasted, dropped or chosen as a file. */
export function AddressSource({
  source,
  onChange,
  disabled,
  label = "Addresses",
}: AddressSourceProps): ReactNode {
  function drop(event: DragEvent): void {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    if (!disabled) onChange(file);
  }

  return (
    <div className="space-y-3" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      {typeof source === "string" ? (
        <TextArea
          mono
          label={label}
          rows={4}
          placeholder="Paste addresses, or drop a file here"
          spellCheck={false}
          autoCapitalize="off"
          disabled={disabled}
          value={source}
          onChange={(text) =>
            onChange(text.length > MAX_TYPED_LENGTH ? new File([text], "Pasted text") : text)
          }
        />
      ) : (
        <div className="flex items-center gap-2.5 rounded-lg border border-line-strong py-1.5 pr-1.5 pl-3 text-sm">
          <FileText aria-hidden className="size-4 shrink-0 text-muted" />
          <span className="min-w-0 flex-1 truncate font-medium">{cleanText(source.name, 120)}</span>
          <IconButton
            icon={X}
            label="Clear the file"
            disabled={disabled}
            onClick={() => onChange("")}
          />
        </div>
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <FileButton disabled={disabled} onChoose={onChange} />
        <p className="text-[13px] text-muted">
          CSV, JSON or plain text, up to {formatCount(MAX_IMPORT_ROWS, "row")} and{" "}
          {MAX_IMPORT_MEGABYTES} MB.
        </p>
      </div>
    </div>
  );
}
