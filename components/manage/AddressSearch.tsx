import type { ReactNode } from "react";

import { TextField } from "@/components/ui/TextField";

export function AddressSearch(props: {
  value: string;
  onChange: (text: string) => void;
  placeholder?: string;
}): ReactNode {
  return (
    <TextField
      label="Search"
      type="search"
      placeholder="An address, or part of one"
      maxLength={200}
      {...props}
      spellCheck={false}
    />
  );
}
