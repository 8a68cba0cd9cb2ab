"use client";

import { Upload } from "lucide-react";
import type { ReactNode } from "react";

import { buttonStyle } from "@/components/ui/buttonStyle";

interface FileButtonProps {
  onChoose: (file: File) => void;
  disabled?: boolean;
}

export function FileButton({ onChoose, disabled = false }: FileButtonProps): ReactNode {
  return (
    <label
      className={`${buttonStyle({ variant: "secondary", size: "sm" }, disabled)} relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2`}
    >
      <Upload aria-hidden className="size-4" />
      Choose a file
      <input
        type="file"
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
