"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { AddressSource } from "@/components/addresses/AddressSource";
import { countAddresses } from "@/components/addresses/countAddresses";
import { ImportPreview } from "@/components/addresses/ImportPreview";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { Loading } from "@/components/ui/Skeleton";
import { WriteStatus } from "@/components/write/WriteStatus";
import {
  useAddressImport,
  type AddressImportOptions,
  type AddressImportState,
} from "@/hooks/addresses/useAddressImport";
import { formatCount, formatNumber } from "@/lib/text/format";

interface AddressImportProps extends AddressImportOptions {
  /** Ends the sentence "3 addresses are …", such as "already on the list". */
  skippedAs: string;
  /** Says why some addresses were flagged. */
  explainFlagged?: (flagged: readonly Address[]) => ReactNode;
}

/** Takes addresses as text or a file, previews them, and sends them in batches that can resume. */
export function AddressImport(props: AddressImportProps): ReactNode {
  const state = useAddressImport(props);
  const { write } = state;
  // After a reload, the offer to resume says all that there is to say.
  const record = write.record?.status === "interrupted" ? undefined : write.record;
  return (
    <div className="space-y-4">
      {state.isStarted && state.flagged.length > 0 && props.explainFlagged?.(state.flagged)}
      {state.isStarted ? <Started {...state} /> : <Form {...props} {...state} />}
      <WriteStatus write={{ ...write, record }} onRetry={state.start} />
    </div>
  );
}

function Form(props: AddressImportProps & AddressImportState): ReactNode {
  const { input, write, total, left = total, start, verb, batchSize, skippedAs } = props;
  const { flagged, sendsFlagged } = props;
  const skipped = total - left - (sendsFlagged ? 0 : flagged.length);
  const transactions = Math.ceil(left / batchSize);

  let problem: string | undefined;
  if (left === 0)
    problem = total > 0 ? "There is nothing left to send." : "Paste addresses, or choose a file.";
  if (input.isReading) problem = "Reading the addresses…";

  return (
    <>
      <AddressSource source={input.source} onChange={input.setSource} disabled={write.isBusy} />
      {input.error && <Notice tone="bad">{input.error}</Notice>}
      {input.isReading && !input.reading && <Loading rows={1} />}
      {input.reading && (
        <ImportPreview
          key={input.reading.key}
          reading={input.reading}
          onColumnChange={input.setColumn}
        />
      )}
      {flagged.length > 0 && props.explainFlagged?.(flagged)}
      <p className="text-sm text-muted empty:hidden">
        {skipped > 0 && `${countAddresses(skipped)} ${skipped === 1 ? "is" : "are"} ${skippedAs}. `}
        {transactions > 1 &&
          `This takes ${formatCount(transactions, "transaction")} or more, each confirmed in your wallet. You can stop and resume later.`}
      </p>
      <div>
        <Button busy={write.isBusy} disabledReason={problem} onClick={start}>
          {verb} {left > 0 && !write.isBusy ? countAddresses(left) : "addresses"}
        </Button>
      </div>
    </>
  );
}

function Started({ write, total, left, start, discard }: AddressImportState): ReactNode {
  if (write.isBusy) {
    return (
      <Notice title={`Sending ${countAddresses(total)}`}>
        Confirm each part in your wallet. To pause, decline one or close this page: what went
        through is kept.
      </Notice>
    );
  }
  return (
    <Notice
      tone="warn"
      title="This import is not finished"
      action={
        <div className="flex flex-wrap gap-2">
          <Button size="sm" onClick={start}>
            {left === 0 ? "Finish" : "Resume"}
          </Button>
          <Button variant="secondary" size="sm" onClick={discard}>
            Discard the rest
          </Button>
        </div>
      }
    >
      {left === undefined
        ? `Checking how many of ${countAddresses(total)} are done…`
        : `${formatNumber(BigInt(total - left), 0)} of ${countAddresses(total)} are done.`}
    </Notice>
  );
}
