"use client";

import type { ReactNode } from "react";

import { TextField } from "@/components/ui/TextField";
import { MAX_MODULE_NAME_BYTES } from "@/lib/modules";
import { checkByteLength } from "@/lib/text/userText";

interface NameFieldProps {
  value: string;
  onChange: (name: string) => void;
  placeholder?: string;
}

export function NameField(props: NameFieldProps): ReactNode {
  const error = checkByteLength(props.value.trim(), MAX_MODULE_NAME_BYTES);
  return (
    <TextField
      label="Name"
      hint="Everyone can see it, and find the module by it."
      error={error}
      {...props}
    />
  );
}

export function findNameProblem(name: string): string | undefined {
  if (name.trim() === "") return "Enter a name.";
  return checkByteLength(name.trim(), MAX_MODULE_NAME_BYTES) && "Shorten the name.";
}
