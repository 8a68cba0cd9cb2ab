import type { ReactNode } from "react";

import { Detail } from "@/components/ui/Details";
import type { Answer } from "@/lib/questions/schemas";

/** A guest's answers, as rows of `Details`. */
export function AnswerList({ answers }: { answers: readonly Answer[] }): ReactNode {
  return (
    <>
      {answers.map(({ id, label, value }) => (
        <Detail key={id} label={label}>
          <span className="wrap-anywhere">{value}</span>
        </Detail>
      ))}
    </>
  );
}
