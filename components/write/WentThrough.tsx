"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { dismissWrite } from "@/hooks/write/writeStore";

/** A success that the person may have missed. Until they dismiss it, its button sends nothing. */
export function WentThrough({
  record,
  onRetry,
}: {
  record: WriteRecord;
  onRetry?: () => void;
}): ReactNode {
  const { id, label, doneMessage, wasRetried } = record;
  const again = onRetry && (
    <Button
      variant="secondary"
      size="sm"
      onClick={() => {
        dismissWrite(id);
        onRetry();
      }}
    >
      Do it a second time
    </Button>
  );
  return (
    <Notice
      tone="good"
      title={doneMessage ?? `${label}: done`}
      action={again}
      onDismiss={() => dismissWrite(id)}
    >
      {wasRetried
        ? "It went through the first time, so it was not sent again."
        : "It went through, so there is no need to try again."}
    </Notice>
  );
}
