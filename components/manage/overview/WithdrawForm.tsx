"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { RecipientField } from "@/components/addresses/RecipientField";
import { Amount } from "@/components/ui/Amount";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { RadioCards, type RadioCard } from "@/components/ui/RadioCards";
import { RoundedAmount } from "@/components/ui/RoundedAmount";
import { Loading } from "@/components/ui/Skeleton";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useDueConnections } from "@/hooks/access/useEarnings";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useServices } from "@/hooks/health/useServices";
import { isBooking } from "@/lib/access/options";
import { collectInBatches } from "@/lib/access/settling";
import { SETTLE_BATCH_SIZE, type ConnectionName, type CurrencyAmount } from "@/lib/access/types";
import { formatCount } from "@/lib/text/format";

type Scope = "all" | "batch" | "none";

const LIMITS: Record<Scope, number> = { all: Infinity, batch: SETTLE_BATCH_SIZE, none: 0 };

function scopesFor(due: readonly ConnectionName[], purchase: string): RadioCard<Scope>[] {
  const all: RadioCard<Scope> = {
    value: "all",
    label: `Collect from ${formatCount(due.length, purchase)} too`,
    description:
      "Includes what has ended, flowed or passed its deadline. If that takes several transactions, each withdraws its part.",
  };
  const batch: RadioCard<Scope> = {
    value: "batch",
    label: `Collect from ${SETTLE_BATCH_SIZE} of them`,
    description: "The rest stays yours, for another time.",
  };
  const none: RadioCard<Scope> = {
    value: "none",
    label: "Only what is collected already",
    description: "The lowest network fee.",
  };
  return due.length > SETTLE_BATCH_SIZE ? [all, batch, none] : [all, none];
}

interface WithdrawFormProps extends TabProps {
  settled: CurrencyAmount;
  /** With what time has released since. */
  ready: bigint;
  /** What running streams owe on top, and whether that is before or after fees. */
  flowed: { amount: bigint; fees: string } | undefined;
  onDone: () => void;
}

export function WithdrawForm({
  access,
  settled,
  ready,
  flowed,
  onDone,
}: WithdrawFormProps): ReactNode {
  const { currency, amount } = settled;
  const ref = useAccessRef(access.id);
  const { data: due = [], isPending, error, refetch } = useDueConnections(access, currency);
  const { purchase } = useJobWords();
  const [scope, setScope] = useState<Scope>("all");
  const [text, setText] = useState("");
  const { address: to, problem: unfit } = useRecipient(text, access.holder);
  const accounts = due.slice(0, LIMITS[scope]);
  const hasBookings = access.roles.some(({ options }) => isBooking(options));
  const isHelped = useServices()?.relayer && hasBookings && due.length > SETTLE_BATCH_SIZE;

  let problem = unfit;
  if (amount === 0n && accounts.length === 0) problem = "There is nothing to withdraw yet.";
  if (isPending) problem = "Looking for what is due.";

  return (
    <form className="space-y-5">
      <Details>
        <Detail label="Ready">
          <RoundedAmount value={scope === "none" ? amount : ready} currency={currency} />
        </Detail>
        {flowed && scope !== "none" && (
          <Detail label={`Flowed from streams, ${flowed.fees}`}>
            About <Amount value={flowed.amount} currency={currency} maxDecimals={6} />
          </Detail>
        )}
      </Details>
      {isPending && <Loading rows={1} />}
      {error && <QueryError error={error} onRetry={refetch} />}
      {isHelped && (
        <Notice title="You can also wait">
          This site collects from tickets and stays that have ended, as far as its daily budget
          goes. Once it has, one signature withdraws them all.
        </Notice>
      )}
      {due.length > 0 && (
        <RadioCards
          label="What to withdraw"
          hideLabel
          options={scopesFor(due, purchase)}
          value={scope}
          onChange={setScope}
        />
      )}
      <RecipientField
        label="Send to"
        optional
        hint="Leave it empty for your own wallet."
        value={text}
        onChange={setText}
      />
      <WriteButton
        id={`collect-${access.id}-${currency}`}
        type="submit"
        label="Withdraw"
        doneMessage="The earnings are withdrawn"
        currency={currency}
        fullWidth
        call={to && collectInBatches({ ...ref, accounts, currency, to })}
        disabledReason={problem}
        onSuccess={onDone}
      />
    </form>
  );
}
