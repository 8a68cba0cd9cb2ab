import type { ReactNode } from "react";

import { TextField } from "@/components/ui/TextField";

export function AddressSearch(props: {
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  return (
    <TextField
      {...props}
      label="Search"
      type="search"
      placeholder="An address, or part of one"
      maxLength={64}
      spellCheck={false}
    />
  );
}
