"use client";

import { useState, type ReactNode } from "react";

import { FieldRow } from "@/components/staking/manage/FieldRow";
import { EpochLengthField, LockField, UnbondingField } from "@/components/staking/WaitFields";
import { Card } from "@/components/ui/Card";
import { Time } from "@/components/ui/Time";
import { readAmount } from "@/lib/money/amount";
import {
  setPoolEpochLength,
  setPoolLockPeriod,
  setPoolUnbondingPeriod,
} from "@/lib/staking/manage";
import { findLockProblem } from "@/lib/staking/poolDraft";
import type { Pool } from "@/lib/staking/pools";
import { formatDuration } from "@/lib/text/format";

function whyNotSave(value: bigint | undefined, current: bigint): string | false {
  return value === undefined ? "Enter a valid value." : value === current && "Unchanged.";
}

export function WaitsCard({ pool }: { pool: Pool }): ReactNode {
  const { address, epoch } = pool;
  const [period, setPeriod] = useState<bigint | undefined>(pool.unbondingPeriod);
  const [length, setLength] = useState<bigint | undefined>(epoch.nextLength);
  const [lockText, setLockText] = useState(String(pool.lockPeriod));
  const epochs = readAmount(lockText, 0);
  // A lock must fit the limit in the running epoch and in later ones.
  const longest = epoch.length > epoch.nextLength ? epoch.length : epoch.nextLength;

  return (
    <Card
      title="Waits"
      description={`Changes apply to later stakes only. The minimum staking time is fixed at ${formatDuration(pool.minStakingTime)}.`}
    >
      <FieldRow
        field={<UnbondingField value={period} onChange={setPeriod} />}
        id={`unbonding-${address}`}
        label="Save unbonding"
        doneMessage="The unbonding period is saved"
        call={period !== undefined && setPoolUnbondingPeriod({ address, period })}
        disabledReason={whyNotSave(period, pool.unbondingPeriod)}
      />
      <FieldRow
        field={<LockField epochLength={longest} value={lockText} onChange={setLockText} />}
        id={`lock-${address}`}
        label="Save lock"
        doneMessage="The lock is saved"
        call={epochs !== undefined && setPoolLockPeriod({ address, epochs })}
        disabledReason={
          whyNotSave(epochs, pool.lockPeriod) ||
          (findLockProblem(epochs ?? 0n, longest) && "Use fewer epochs.")
        }
      />
      <FieldRow
        field={<EpochLengthField value={length} onChange={setLength} />}
        id={`epoch-${address}`}
        label="Save epoch length"
        doneMessage="The new length starts with the next epoch"
        call={length !== undefined && setPoolEpochLength({ address, length })}
        disabledReason={
          whyNotSave(length, epoch.nextLength) || findLockProblem(pool.lockPeriod, length ?? 0n)
        }
      />
      <p className="text-[13px] text-muted">
        A new epoch length starts when epoch {String(epoch.number)} ends, on{" "}
        <Time value={epoch.endsAt} />.
      </p>
    </Card>
  );
}
