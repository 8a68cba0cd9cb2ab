"use client";

import { clsx } from "clsx";
import { Circle, CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { ExternalLink } from "@/components/ui/ExternalLink";
import { Spinner } from "@/components/ui/Spinner";
import { SendAgain } from "@/components/write/SendAgain";
import { StopWatching } from "@/components/write/StopWatching";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { canResend } from "@/lib/tx/intent";
import type { Progress, StepKind, StepPhase } from "@/lib/tx/types";

const STARTING: Progress = { steps: ["send"], current: 0, phase: "preparing" };

const NO_SIGN =
  "The network still shows no sign of it, so nothing has been paid so far. We're still looking.";

const PHASES: Record<StepPhase, string> = {
  preparing: "Checking that it will work",
  signing: "Confirm in your wallet",
  queued: "Waiting for this site to send it",
  unknown:
    "No answer came, so we don't know yet whether it went through. We're looking for it on the network. Don't pay again meanwhile. You can close this page.",
  mining: "Waiting for the network",
  signers: "Waiting for signers in your wallet. You can close this page.",
  dropped: "The network has dropped this transaction. Nothing has been paid for it.",
};

function describeStep(kind: StepKind, { label, spend, withRenewals }: WriteRecord): ReactNode {
  const amount = withRenewals
    ? "the payment and its renewals"
    : spend && <Amount value={spend.amount} currency={spend.currency} />;
  const names: Record<StepKind, ReactNode> = {
    reset: "Clear the old approval, as this token requires",
    approve: <>Approve {amount}</>,
    permit: <>Allow {amount} with a free signature</>,
    approveNft: "Approve the NFT",
    approveCollection: "Approve this collection's NFTs",
    send: label,
  };
  return names[kind];
}

/** The steps of a running write: done, in hand and to come. */
export function WriteSteps({ record }: { record: WriteRecord }): ReactNode {
  const { explorerUrl } = useAppConfig().chain;
  const { steps, current, phase } = record.progress ?? STARTING;
  const { batch, intent } = record;
  const isInDoubt = phase === "unknown" || phase === "dropped";

  return (
    <div role="status" className="space-y-2.5 text-left text-sm">
      {batch && (
        <div className="space-y-1.5">
          <p className="font-medium">
            Part {batch.done + 1} of {batch.total}
          </p>
          <div aria-hidden className="h-1 rounded-full bg-line">
            <div
              className="h-1 rounded-full bg-accent"
              style={{ width: `${(100 * batch.done) / batch.total}%` }}
            />
          </div>
        </div>
      )}
      <ol className="space-y-2.5">
        {steps.map((kind, index) => (
          <li
            key={index}
            aria-current={index === current ? "step" : undefined}
            className="flex gap-2.5"
          >
            <span className="mt-0.5 shrink-0">
              {index < current && (
                <CircleCheck role="img" aria-label="Done" className="size-4 text-good" />
              )}
              {index === current &&
                (isInDoubt ? (
                  <CircleAlert aria-hidden className="size-4 text-warn" />
                ) : (
                  <Spinner className="text-accent" />
                ))}
              {index > current && <Circle aria-hidden className="size-4 text-line-strong" />}
            </span>
            <div className="min-w-0">
              <p className={clsx(index === current ? "font-medium" : "text-muted")}>
                {describeStep(kind, record)}
              </p>
              {index === current && (
                <>
                  <p className="text-muted">
                    {phase === "dropped" && !intent?.hash ? NO_SIGN : PHASES[phase]}
                  </p>
                  {isInDoubt && intent?.said && (
                    <p className="mt-1 break-words text-muted">
                      {intent.request ? "This site said" : "Your wallet said"}: <q>{intent.said}</q>
                    </p>
                  )}
                  {phase === "dropped" && intent && canResend(intent) && (
                    <SendAgain record={record} />
                  )}
                </>
              )}
            </div>
          </li>
        ))}
      </ol>
      {intent && phase !== "signing" && phase !== "queued" && (
        <div className="flex flex-wrap gap-x-4 gap-y-2 pl-6.5 text-[13px]">
          {explorerUrl && intent.hash && intent.isSeen && !intent.isDropped && (
            <ExternalLink href={`${explorerUrl}/tx/${intent.hash}`}>View transaction</ExternalLink>
          )}
          <StopWatching id={record.id} intent={intent} />
        </div>
      )}
    </div>
  );
}
