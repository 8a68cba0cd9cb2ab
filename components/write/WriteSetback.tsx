"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { AddMoney } from "@/components/wallet/AddMoney";
import { SwitchNetworkButton } from "@/components/wallet/SwitchNetworkButton";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { dismissWrite, paysOwnFees } from "@/hooks/write/writeStore";

/** Why a write stopped short, with the way forward where there is one. */
export function WriteSetback({
  record,
  onRetry,
}: {
  record: WriteRecord;
  onRetry?: () => void;
}): ReactNode {
  const { id, status, problem, batch, label } = record;
  const dismiss = (): void => dismissWrite(id);

  let action: ReactNode = record.needs && <AddMoney {...record.needs} />;
  if (problem === "wrongNetwork") action = <SwitchNetworkButton onSwitched={dismiss} />;
  if ((problem === "notRelayed" || problem === "smartWallet") && onRetry) {
    const sendMyself = (): void => {
      paysOwnFees.set(true);
      onRetry();
    };
    action = (
      <Button variant="secondary" size="sm" onClick={sendMyself}>
        {problem === "smartWallet" ? "Send from my wallet" : "Pay the fee myself"}
      </Button>
    );
  }
  if (problem === "allowanceLowered" && onRetry) {
    action = (
      <Button variant="secondary" size="sm" onClick={onRetry}>
        Approve again
      </Button>
    );
  }

  return (
    <Notice tone={status === "failed" ? "bad" : "info"} action={action} onDismiss={dismiss}>
      {record.error ??
        `That step went through, but there is more to do. Choose “${label}” again to finish.`}
      {batch && batch.done > 0 && ` ${batch.done} of ${batch.total} parts went through.`}
    </Notice>
  );
}
