"use client";

import type { ReactNode } from "react";

import { onDemand } from "@/components/access/tab";
import { jobOfTerms } from "@/lib/jobs/jobs";

const Door = onDemand(async () => (await import("@/components/door/Door")).Door);

export function DoorPage({ accessId }: { accessId: bigint }): ReactNode {
  return (
    <div className="mx-auto max-w-xl">
      <Door accessId={accessId} wordsOf={(sold) => jobOfTerms(sold).words} />
    </div>
  );
}
