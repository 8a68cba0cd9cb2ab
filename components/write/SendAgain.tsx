"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { updateWrite } from "@/hooks/write/writeStore";

/** The offer to send a dropped transaction again. The first is still watched for meanwhile. */
export function SendAgain({ record }: { record: WriteRecord }): ReactNode {
  const { attempt, isResending, error } = record;
  return (
    <div className="mt-2 space-y-2">
      <p className="text-muted">
        Look in your wallet first. If it still lists this as pending, or asks you to confirm it,
        finish it there. If not, send it again: the new one takes its place.
      </p>
      {error && <p className="text-bad">{error}</p>}
      <Button
        variant="secondary"
        size="sm"
        busy={isResending}
        onClick={() => updateWrite(attempt, { isResending: true, error: undefined })}
      >
        Send again
      </Button>
    </div>
  );
}
