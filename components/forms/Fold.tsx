"use client";

import { useState, type ReactNode } from "react";

import { Disclosure } from "@/components/ui/Disclosure";
import type { Problem } from "@/lib/forms/problems";

interface FoldProps {
  summary: string;
  /** Something in it has been set, so it starts open. */
  isInUse?: boolean;
  /** The problems of the fields in it. It opens to show them. */
  problems?: readonly Problem[];
  children: ReactNode;
}

/** Folds away advanced fields, but never a mistake. It does not close by itself. */
export function Fold({ summary, isInUse = false, problems = [], children }: FoldProps): ReactNode {
  const isNeeded = isInUse || problems.some(({ kind }) => kind !== "pending");
  const [wasNeeded, setWasNeeded] = useState(isNeeded);
  if (isNeeded && !wasNeeded) setWasNeeded(true);
  return (
    <Disclosure summary={summary} defaultOpen={wasNeeded}>
      <div className="space-y-5 pb-3">{children}</div>
    </Disclosure>
  );
}
