"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { TokenPages } from "@/components/nfts/TokenPages";
import { TransferForm } from "@/components/nfts/TransferForm";
import { Amount } from "@/components/ui/Amount";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Dialog } from "@/components/ui/Dialog";
import { EmptyState } from "@/components/ui/EmptyState";
import { Time } from "@/components/ui/Time";
import { SOLID } from "@/components/ui/tones";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { getHexStakes, type HexStake } from "@/lib/hex/reads";
import { getHexPhase, type HexPhase } from "@/lib/hex/terms";
import { transferHexStake } from "@/lib/hex/writes";
import { formatCount } from "@/lib/text/format";
import type { Tone } from "@/lib/ui/types";

import { EndStakeForm } from "./EndStakeForm";

const PHASES: Record<HexPhase, { label: string; tone: Tone }> = {
  pending: { label: "Starts at midnight UTC", tone: "neutral" },
  early: { label: "Running", tone: "accent" },
  mature: { label: "Ready to end", tone: "good" },
  late: { label: "Late: losing value", tone: "bad" },
};

interface StakeListProps {
  address: Address;
  account: Address;
  hexToken: Address;
}

export function StakeList({ address, account, hexToken }: StakeListProps): ReactNode {
  const empty = (
    <EmptyState title="No open stakes">Those that you open or are sent appear here.</EmptyState>
  );
  return (
    <TokenPages address={address} owner={account} read={getHexStakes} empty={empty}>
      {(stake) => <StakeRow key={stake.id} address={address} hexToken={hexToken} stake={stake} />}
    </TokenPages>
  );
}

function StakeRow({
  address,
  hexToken,
  stake,
}: {
  address: Address;
  hexToken: Address;
  stake: HexStake;
}): ReactNode {
  const now = useChainTime() ?? stake.startedAt;
  const [open, setOpen] = useState<"transfer" | "end">();
  const close = (): void => setOpen(undefined);
  const { id, owner, principal, days, locksAt, maturesAt, lateAt } = stake;
  const phase = getHexPhase(stake, now);
  const served = Math.min(1, Math.max(0, Number(now - locksAt) / Number(maturesAt - locksAt)));

  return (
    <li className="space-y-3 p-4 text-sm sm:px-6">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 font-medium">
        Stake #{id}
        <Badge tone={PHASES[phase].tone}>{PHASES[phase].label}</Badge>
        <Amount value={principal} currency={hexToken} className="ml-auto text-base font-semibold" />
      </div>
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-subtle">
        <div
          className={clsx("h-full", SOLID[PHASES[phase].tone])}
          style={{ width: `${served * 100}%` }}
        />
      </div>
      <p className="text-[13px] text-muted">
        {formatCount(days, "day")}.{" "}
        {phase === "late" ? (
          <>
            HEX has taken 1/700 of it each day since <Time value={lateAt} />, unless someone has
            stopped that with <code>stakeGoodAccounting</code>.
          </>
        ) : (
          <>
            End it between <Time value={maturesAt} /> and <Time value={lateAt} /> to avoid a
            penalty.
          </>
        )}
      </p>
      <div className="flex gap-2">
        <Button variant="secondary" size="sm" onClick={() => setOpen("transfer")}>
          Transfer
        </Button>
        <Button
          variant={now >= maturesAt ? "primary" : "secondary"}
          size="sm"
          onClick={() => setOpen("end")}
        >
          End stake
        </Button>
        <Dialog
          open={open === "transfer"}
          onClose={close}
          title={`Transfer stake #${id}`}
          description="The stake keeps running, and all that it returns goes to the new owner."
        >
          <TransferForm
            id={`transfer-hex-${id}`}
            owner={owner}
            call={(to) => transferHexStake({ address, id, from: owner, to })}
            onDone={close}
          />
        </Dialog>
        <Dialog
          open={open === "end"}
          onClose={close}
          title={`End stake #${id}`}
          description="This pays out what HEX returns, and burns the token. There is no fee."
        >
          <EndStakeForm address={address} hexToken={hexToken} stake={stake} phase={phase} />
        </Dialog>
      </div>
    </li>
  );
}
