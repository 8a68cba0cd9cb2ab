"use client";

import type { ReactNode } from "react";

import { AmountField } from "@/components/ui/AmountField";
import { DurationField } from "@/components/ui/DurationField";
import { readAmount } from "@/lib/money/amount";
import { findLockProblem } from "@/lib/staking/poolDraft";
import { POOL_LIMITS } from "@/lib/staking/pools";
import { formatDuration } from "@/lib/text/format";

interface LengthProps {
  value: bigint | undefined;
  onChange: (seconds: bigint | undefined) => void;
}

export function UnbondingField(props: LengthProps): ReactNode {
  return (
    <DurationField
      label="Unbonding period"
      hint="The unpaid wait between unstaking and getting an NFT back."
      max={POOL_LIMITS.unbonding}
      {...props}
    />
  );
}

export function EpochLengthField(props: LengthProps): ReactNode {
  return (
    <DurationField
      label="Epoch length"
      hint="The unit that the lock is counted in."
      min={1n}
      max={POOL_LIMITS.hold}
      {...props}
    />
  );
}

interface LockFieldProps {
  epochLength: bigint | undefined;
  value: string;
  onChange: (text: string) => void;
}

export function LockField({ epochLength = 0n, ...field }: LockFieldProps): ReactNode {
  const epochs = readAmount(field.value, 0) ?? 0n;
  const length = epochs * epochLength;
  return (
    <AmountField
      label="Lock"
      unit={{ symbol: "epochs", decimals: 0 }}
      hint={`${length > 0n ? `${formatDuration(length)}. ` : ""}It applies if it is longer than the minimum time.`}
      error={findLockProblem(epochs, epochLength)}
      {...field}
    />
  );
}
