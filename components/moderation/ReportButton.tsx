"use client";

import { type ReactNode, useState } from "react";

import { Button } from "@/components/ui/Button";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { MAX_REASON_LENGTH, type Target } from "@/lib/policy/policy";

/** It shows only where an admin would read the report. */
export function ReportButton(target: Target): ReactNode {
  if (useAppConfig().admins.length === 0) return null;
  return (
    <div className="print:hidden">
      <DialogButton
        label="Report this page"
        variant="ghost"
        size="sm"
        description="Whoever runs this site reads it, and can take the page down. They can't move any money."
      >
        {() => <ReportForm {...target} />}
      </DialogButton>
    </div>
  );
}

function ReportForm({ kind, id }: Target): ReactNode {
  const [reason, setReason] = useState("");
  const send = useGateWrite<void, unknown>(() =>
    askGate(`reports/${kind}/${id}`, "PUT", { reason }),
  );
  if (send.isSuccess) return <Notice tone="good">Thank you. Your report is sent.</Notice>;
  return (
    <div className="space-y-4">
      <TextArea
        label="What is wrong with it?"
        maxLength={MAX_REASON_LENGTH}
        value={reason}
        onChange={setReason}
      />
      {send.error && <Notice tone="bad">{send.error.message}</Notice>}
      <Button
        fullWidth
        busy={send.isPending}
        disabled={!reason.trim()}
        onClick={() => send.mutate()}
      >
        Send the report
      </Button>
    </div>
  );
}
