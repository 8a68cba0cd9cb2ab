"use client";

import type { ReactNode } from "react";

import { useJobWords } from "@/hooks/access/useJobWords";
import { useMoney } from "@/hooks/money/useMoney";
import { viewOf } from "@/lib/terms/views";
import { getEntryTerms, type Terms } from "@/lib/trust/models";

interface BadFaithNoteProps {
  terms: Terms;
  reader: "member" | "holder";
  /** What is paid now, without a deposit or fees. The default is the terms' price. */
  amount?: bigint;
}

/** The most that the other side could take by acting in bad faith. */
export function BadFaithNote({ terms, reader, amount }: BadFaithNoteProps): ReactNode {
  const money = useMoney(terms.currency);
  const words = useJobWords();
  if (!money) return null;
  return (
    <p className="text-[13px] text-muted">
      {
        viewOf(terms, { words }).badFaith(terms, money, amount ?? getEntryTerms(terms).price)[
          reader
        ]
      }
    </p>
  );
}
