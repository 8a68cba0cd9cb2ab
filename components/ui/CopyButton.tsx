"use client";

import { Check, Copy } from "lucide-react";
import { useState, type ReactNode } from "react";

import { IconButton } from "@/components/ui/IconButton";

interface CopyButtonProps {
  text: string;
  label?: string;
  className?: string;
}

export function CopyButton({ text, label = "Copy", className }: CopyButtonProps): ReactNode {
  const [isCopied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 2_000);
    } catch {
      // The clipboard is closed to plain http and to some browsers' settings.
      window.prompt("Copy this:", text);
    }
  }

  return (
    <IconButton
      icon={isCopied ? Check : Copy}
      label={isCopied ? "Copied" : label}
      className={className}
      onClick={copy}
    />
  );
}
