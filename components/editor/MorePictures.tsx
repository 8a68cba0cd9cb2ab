"use client";

import { useMutation } from "@tanstack/react-query";
import { X } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent } from "react";

import { FileButton } from "@/components/ui/FileButton";
import { IconButton } from "@/components/ui/IconButton";
import { Notice } from "@/components/ui/Notice";
import { Picture } from "@/components/ui/Picture";
import { askGate } from "@/lib/http/api";
import { MAX_MORE_PICTURES } from "@/lib/metadata/metadata";
import { shrinkPicture } from "@/lib/metadata/shrinkPicture";

interface MorePicturesProps {
  value: readonly string[];
  onChange: (images: string[]) => void;
}

/** The pictures after an access's first. */
export function MorePictures({ value, onChange }: MorePicturesProps): ReactNode {
  // Other fields may be typed in while a picture is stored, and an older `onChange` would undo that.
  const add = useEffectEvent((url: string) => onChange([...new Set([...value, url])]));
  const upload = useMutation({
    networkMode: "always",
    mutationFn: async (file: File) => askGate("pictures", "POST", await shrinkPicture(file)),
  });
  const { data: stored } = upload;
  useEffect(() => stored && add(stored.url), [stored]);
  return (
    <div role="group" aria-label="More pictures" className="space-y-3">
      <ul className="grid grid-cols-3 gap-2 empty:hidden">
        {value.map((url, index) => (
          <li key={url} className="relative">
            <Picture src={url} seed={url} className="aspect-3/2 w-full rounded-lg border" />
            <IconButton
              icon={X}
              label={`Remove picture ${index + 2}`}
              className="absolute top-1 right-1 bg-surface"
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          </li>
        ))}
      </ul>
      {value.length < MAX_MORE_PICTURES && (
        <FileButton
          label="Add another picture"
          accept="image/*"
          disabled={upload.isPending}
          onChoose={upload.mutate}
        />
      )}
      {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
    </div>
  );
}
