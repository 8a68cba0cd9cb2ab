"use client";

import type { ReactNode } from "react";

import { FlowBar } from "@/components/ui/FlowBar";
import { Timeline } from "@/components/ui/Timeline";
import { useCurrency } from "@/hooks/money/useCurrency";
import { escrowFlow } from "@/lib/terms/escrow";
import type { Scene } from "@/lib/terms/types";
import { viewOf } from "@/lib/terms/views";

/** Enough places that the last one or two move each second. */
function tickingPlaces(perSecond: bigint, decimals: number): number {
  return Math.min(decimals, Math.max(2, decimals - String(perSecond).length + 2));
}

/** Where a connection's money is, and its timeline. */
export function ConnectionStanding({ scene }: { scene: Scene }): ReactNode {
  const { terms, sale } = scene.connection;
  const decimals = useCurrency(terms.currency).data?.decimals ?? 0;
  const { timeline, perSecond, ...standing } = viewOf(terms, { words: scene.words }).standing(
    terms,
    scene,
  );
  const flow = sale?.isEscrowed ? escrowFlow(scene.connection) : standing.flow;
  const places = perSecond === undefined ? undefined : tickingPlaces(perSecond, decimals);
  const parts = perSecond === undefined ? flow.filter(({ amount }) => amount > 0n) : flow;
  return (
    <>
      {parts.length > 0 && (
        <div className="border-b pb-6">
          <FlowBar currency={terms.currency} parts={parts} decimals={places} />
        </div>
      )}
      <Timeline label="Timeline" items={timeline} />
    </>
  );
}
