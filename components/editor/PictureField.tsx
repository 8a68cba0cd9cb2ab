"use client";

import { ImagePlus } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Picture } from "@/components/ui/Picture";
import { TextField } from "@/components/ui/TextField";
import { askGate } from "@/lib/http/api";
import { isStoredPicture } from "@/lib/metadata/pictures";
import { shrinkPicture } from "@/lib/metadata/shrinkPicture";

interface PictureFieldProps {
  /** A link, an inline picture, or empty. */
  value: string;
  onChange: (image: string) => void;
  error: string | undefined;

  /** Picks the art that stands in for a picture. */
  seed: string;
}

/** A picture from a file, which the app stores, or from a link. */
export function PictureField({ value, onChange, error, seed }: PictureFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const isFile = value.startsWith("data:") || isStoredPicture(value);

  // Other fields may be typed in while a picture is shrunk, and an older `onChange` would undo that.
  const latest = useRef(onChange);
  useEffect(() => {
    latest.current = onChange;
  });

  async function take(file: File): Promise<void> {
    setBusy(true);
    setFailure(undefined);
    try {
      const { url } = await askGate("pictures", "POST", await shrinkPicture(file));
      latest.current(url);
    } catch (cause) {
      setFailure(cause instanceof Error ? cause.message : "This picture could not be read.");
    }
    setBusy(false);
  }

  return (
    <div role="group" aria-label="Picture" className="space-y-3">
      <div className="flex items-start gap-4">
        <Picture
          src={value}
          seed={seed}
          className="aspect-3/2 w-24 shrink-0 rounded-lg border @md:w-32"
        />
        <div className="min-w-0 space-y-2">
          <div className="flex flex-wrap gap-2">
            <Button
              variant="secondary"
              size="sm"
              busy={isBusy}
              onClick={() => input.current?.click()}
            >
              <ImagePlus aria-hidden className="size-4" />
              Choose a picture
            </Button>
            {isFile && (
              <Button variant="ghost" size="sm" onClick={() => onChange("")}>
                Remove picture
              </Button>
            )}
          </div>
          <p aria-live="polite" className={`text-[13px] ${failure ? "text-bad" : "text-muted"}`}>
            {failure ?? "It is public, and this site stores it. With none, you get generated art."}
          </p>
        </div>
      </div>
      <input
        ref={input}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) void take(file);
          target.value = "";
        }}
      />
      {(!isFile || error) && (
        <TextField
          label="Or link to a picture"
          optional
          inputMode="url"
          placeholder="https://"
          {...{ value, error, onChange }}
        />
      )}
    </div>
  );
}
