"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { FeeExample } from "@/components/modules/FeeExample";
import { FeesField } from "@/components/modules/FeesField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { WriteButton } from "@/components/write/WriteButton";
import { useDecimals, useFeeDrafts } from "@/hooks/modules/useFeeDrafts";
import { MAX_FEE_LABEL_BYTES, setRates, type LabelledFee, type RatesInfo } from "@/lib/modules";
import { toFeeDrafts, type FeeDraft } from "@/lib/modules/feeDraft";
import { formatBps } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

/** A rates module's fees, with an example, and its owner's editor. */
export function RatesCard({ rates, isOwner }: { rates: RatesInfo; isOwner: boolean }): ReactNode {
  const [initial, setInitial] = useState<FeeDraft[]>();
  const { data: decimals, isPlaceholderData } = useDecimals(
    rates.fees.map(({ fee }) => fee.currency),
  );
  const isEditing = isOwner && initial !== undefined;
  const edit = isOwner && !isEditing && decimals && !isPlaceholderData && (
    <Button
      variant="secondary"
      size="sm"
      onClick={() => setInitial(toFeeDrafts(rates.fees, decimals))}
    >
      Edit the fees
    </Button>
  );

  return (
    <Card
      title="Fees"
      description="They apply in this order. Members keep the fees that they joined under."
      action={edit}
    >
      {isEditing ? (
        <Editor address={rates.address} initial={initial} onClose={() => setInitial(undefined)} />
      ) : (
        <Fees fees={rates.fees} />
      )}
    </Card>
  );
}

function Fees({ fees }: { fees: readonly LabelledFee[] }): ReactNode {
  if (fees.length === 0) return <p className="text-sm text-muted">There are no fees at present.</p>;
  return (
    <>
      <Details>
        {fees.map(({ label, fee }, index) => (
          <Detail
            key={index}
            label={
              <span className="font-medium text-ink">{cleanText(label, MAX_FEE_LABEL_BYTES)}</span>
            }
            hint={
              <>
                {fee.additive
                  ? "Added to each payment"
                  : `Taken from the holder's share${fee.percent ? "" : ", once a member"}`}
                . Goes to <AddressLabel address={fee.recipient} />
              </>
            }
          >
            {fee.percent ? (
              formatBps(fee.amount)
            ) : (
              <Amount value={fee.amount} currency={fee.currency} />
            )}
          </Detail>
        ))}
      </Details>
      <FeeExample fees={fees} />
    </>
  );
}

interface EditorProps {
  address: Address;
  initial: FeeDraft[];
  onClose: () => void;
}

function Editor({ address, initial, onClose }: EditorProps): ReactNode {
  const [drafts, setDrafts] = useState(initial);
  const { fees, problem } = useFeeDrafts(drafts);
  return (
    <>
      <FeesField value={drafts} onChange={setDrafts} />
      {fees && fees.length > 0 && <FeeExample fees={fees} />}
      <p className="text-sm text-muted">
        Where these rates are attached, a change voids open requests to join, and members must
        accept it before they renew or top up.
      </p>
      <div className="flex flex-wrap items-start gap-3">
        <WriteButton
          id={`rates-${address}`}
          label="Save the fees"
          doneMessage="The fees are saved"
          call={fees && (() => setRates({ address, fees }))}
          disabledReason={problem}
          onSuccess={onClose}
        />
        <Button variant="ghost" onClick={onClose}>
          Cancel
        </Button>
      </div>
    </>
  );
}
