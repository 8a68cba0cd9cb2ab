"use client";

import { ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { RecipientField } from "@/components/addresses/RecipientField";
import { AmountField } from "@/components/ui/AmountField";
import { Button } from "@/components/ui/Button";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { IconButton } from "@/components/ui/IconButton";
import { RadioCards } from "@/components/ui/RadioCards";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { MAX_FEE_BASIS_POINTS, MAX_FEE_LABEL_BYTES, MAX_FEES } from "@/lib/modules";
import { newFeeDraft, PERCENT, type FeeDraft } from "@/lib/modules/feeDraft";
import { checkByteLength } from "@/lib/text/userText";

interface FeesFieldProps {
  value: readonly FeeDraft[];
  onChange: (drafts: FeeDraft[]) => void;
}

const KINDS = [
  { value: "percent", label: "A percentage" },
  { value: "flat", label: "A flat amount" },
];

const PAYERS = [
  {
    value: true,
    label: "The member, on top",
    description: "Added to each payment, like a sales tax.",
  },
  { value: false, label: "The holder", description: "Taken from what they earn, like a royalty." },
];

/** Up to eight fees, in the order in which they apply. */
export function FeesField({ value, onChange }: FeesFieldProps): ReactNode {
  return (
    <div className="space-y-4">
      {value.map((draft, index) => {
        const others = value.filter((other) => other !== draft);
        return (
          <div
            key={draft.key}
            role="group"
            aria-label={`Fee ${index + 1}`}
            className="space-y-4 rounded-lg border p-3.5 sm:p-4"
          >
            <div className="-mt-1 mb-2 flex items-center">
              <p className="flex-1 text-sm font-semibold">Fee {index + 1}</p>
              {index > 0 && (
                <IconButton
                  icon={ArrowUp}
                  label="Move up"
                  onClick={() => onChange(others.toSpliced(index - 1, 0, draft))}
                />
              )}
              <IconButton icon={Trash2} label="Remove this fee" onClick={() => onChange(others)} />
            </div>
            <FeeFields
              draft={draft}
              change={(change) => onChange(value.with(index, { ...draft, ...change }))}
            />
          </div>
        );
      })}
      <Button
        variant="secondary"
        size="sm"
        disabledReason={value.length >= MAX_FEES && `Rates hold at most ${MAX_FEES} fees.`}
        onClick={() => onChange([...value, newFeeDraft(value)])}
      >
        <Plus aria-hidden className="size-4" />
        Add a fee
      </Button>
    </div>
  );
}

function FeeFields({
  draft,
  change,
}: {
  draft: FeeDraft;
  change: (change: Partial<FeeDraft>) => void;
}): ReactNode {
  const { label, percent, currency, amount, additive, recipient } = draft;
  const unit = percent ? { unit: PERCENT, max: MAX_FEE_BASIS_POINTS } : { currency };
  return (
    <>
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
        <TextField
          label="What it is for"
          placeholder="Sales tax"
          error={checkByteLength(label.trim(), MAX_FEE_LABEL_BYTES)}
          value={label}
          onChange={(text) => change({ label: text })}
        />
        <Select
          label="Kind"
          options={KINDS}
          value={percent ? "percent" : "flat"}
          onChange={(kind) => change({ percent: kind === "percent" })}
        />
        <AmountField
          label="Amount"
          {...unit}
          value={amount}
          onChange={(text) => change({ amount: text })}
        />
      </div>
      {!percent && (
        <CurrencyField
          label="Currency"
          hint="It is charged only where the price is in this currency."
          value={currency}
          onChange={(address) => change({ currency: address })}
        />
      )}
      <RadioCards
        label="Who pays it"
        columns={2}
        options={PAYERS}
        value={additive}
        onChange={(choice) => change({ additive: choice })}
      />
      <RecipientField
        label="Who receives it"
        value={recipient}
        onChange={(text) => change({ recipient: text })}
      />
    </>
  );
}
