import { useState } from "react";

export interface SeenTerms {
  hasChanged: boolean;
  acknowledge: () => void;
  /** Why they can't be agreed to yet. */
  problem?: string;
}

/** Notices when terms change on screen, so that nobody agrees to ones that just slid in. */
export function useSeenTerms(fingerprint: string): SeenTerms {
  const [seen, setSeen] = useState(fingerprint);
  const hasChanged = seen !== fingerprint;
  return {
    hasChanged,
    acknowledge: () => setSeen(fingerprint),
    problem: hasChanged ? "Read the new terms first." : undefined,
  };
}
