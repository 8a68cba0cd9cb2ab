import type { ReactNode } from "react";

import { WriteButton, type WriteButtonProps } from "@/components/write/WriteButton";

/** One field with its button beside it, or below it on a phone. Enter presses the button. */
export function FieldRow({ field, ...button }: WriteButtonProps & { field: ReactNode }): ReactNode {
  return (
    <form
      className="grid items-start gap-3 sm:grid-cols-[minmax(0,1fr)_14rem]"
      onSubmit={(event) => event.preventDefault()}
    >
      {field}
      <WriteButton type="submit" variant="secondary" className="sm:mt-6.5" {...button} />
    </form>
  );
}
