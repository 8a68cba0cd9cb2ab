"use client";

import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";

interface TextFieldProps extends FieldProps, Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onChange: (text: string) => void;
}

export function TextField(props: TextFieldProps): ReactNode {
  const [field, { onChange, ...input }] = splitField(props);
  return (
    <Field {...field}>
      {(control) => (
        <input
          autoComplete="off"
          dir="auto"
          {...input}
          {...control}
          className={clsx(CONTROL_STYLE, "block")}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
