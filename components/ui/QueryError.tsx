"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { isOutage } from "@/lib/chain/rpcFailure";
import { IndexUnavailableError } from "@/lib/indexer/client";

function describe(error: Error): [tone: "warn" | "bad", title: string, detail: string] {
  if (error instanceof IndexUnavailableError) {
    return [
      "warn",
      "Lists are unavailable",
      "Your money is not affected: direct links, payments and withdrawals still work.",
    ];
  }
  if (isOutage(error)) {
    return [
      "warn",
      "We can't reach the network",
      "This will load by itself when the network is back.",
    ];
  }
  // viem's messages are written for developers, and ours for people.
  const detail =
    "shortMessage" in error
      ? "The contract didn't answer as expected. Check the address or the link."
      : error.message;
  return ["bad", "This couldn't be loaded", detail];
}

/** Why a read failed. It tells the indexer being down from the network being down from a refusal. */
export function QueryError({
  error,
  onRetry,
}: {
  error: Error;
  onRetry?: () => unknown;
}): ReactNode {
  const [tone, title, detail] = describe(error);
  const retry = onRetry && (
    <Button variant="secondary" size="sm" onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <Notice tone={tone} title={title} action={retry}>
      {detail}
    </Notice>
  );
}
