"use client";

import { Upload } from "lucide-react";
import type { ReactNode } from "react";

import { buttonStyle } from "@/components/ui/buttonStyle";

interface FileButtonProps {
  onChoose: (file: File) => void;
  disabled?: boolean;
  label?: string;
  accept?: string;
}

export function FileButton({
  onChoose,
  disabled = false,
  label = "Choose a file",
  accept,
}: FileButtonProps): ReactNode {
  return (
    <label
      className={`${buttonStyle({ variant: "secondary", size: "sm" }, disabled)} relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2`}
    >
      <Upload aria-hidden className="size-4" />
      {label}
      <input
        type="file"
        accept={accept}
        className="sr-only"
        disabled={disabled}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onChoose(file);
          // So that the same file, once corrected, can be chosen again.
          target.value = "";
        }}
      />
    </label>
  );
}
