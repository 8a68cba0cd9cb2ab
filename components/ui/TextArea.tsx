"use client";

import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";

interface TextAreaProps extends FieldProps, Omit<ComponentProps<"textarea">, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
  /** For addresses and code. */
  mono?: boolean;
}

export function TextArea(props: TextAreaProps): ReactNode {
  const [field, { onChange, mono, ...area }] = splitField(props);
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          rows={3}
          dir="auto"
          {...area}
          {...control}
          className={clsx(CONTROL_STYLE, "block py-2", mono && "font-mono")}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
