"use client";

import type { ComponentProps, ReactNode } from "react";

import { AccessGuard } from "@/components/access/AccessGuard";
import { Words } from "@/hooks/access/useJobWords";
import { jobOf } from "@/lib/jobs/jobs";

/** `AccessGuard`, whose content speaks the words of the access's job. */
export function JobGuard({ children, ...props }: ComponentProps<typeof AccessGuard>): ReactNode {
  return (
    <AccessGuard {...props}>
      {(access) => <Words value={jobOf(access).words}>{children(access)}</Words>}
    </AccessGuard>
  );
}
