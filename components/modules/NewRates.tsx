"use client";

import type { ReactNode } from "react";

import { FeeExample } from "@/components/modules/FeeExample";
import { FeesField } from "@/components/modules/FeesField";
import { findNameProblem, NameField } from "@/components/modules/NameField";
import { WriteButton } from "@/components/write/WriteButton";
import { useDraft } from "@/hooks/browser/useDraft";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useFeeDrafts } from "@/hooks/modules/useFeeDrafts";
import { useOpenCreatedModule } from "@/hooks/modules/useOpenCreatedModule";
import { createRates } from "@/lib/modules";
import { newFeeDraft } from "@/lib/modules/feeDraft";

export function NewRates(): ReactNode {
  const { chainId, contracts } = useDeployment();
  const [draft, setDraft, clearDraft] = useDraft(`rates.${chainId}`, 1, {
    name: "",
    fees: [newFeeDraft([])],
  });
  const { fees, problem } = useFeeDrafts(draft.fees);
  const open = useOpenCreatedModule();
  return (
    <div className="space-y-5">
      <NameField
        placeholder="Tax and royalty"
        value={draft.name}
        onChange={(name) => setDraft({ ...draft, name })}
      />
      <FeesField value={draft.fees} onChange={(drafts) => setDraft({ ...draft, fees: drafts })} />
      {fees && fees.length > 0 && <FeeExample fees={fees} />}
      <WriteButton
        id="new-rates"
        label="Create the rates"
        doneMessage="The rates are created"
        call={
          fees &&
          (() => createRates({ address: contracts.ModuleFactory, name: draft.name.trim(), fees }))
        }
        disabledReason={findNameProblem(draft.name) ?? problem}
        onSuccess={(receipt) => {
          clearDraft();
          open(receipt);
        }}
      />
    </div>
  );
}
