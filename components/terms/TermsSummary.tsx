"use client";

import type { ReactNode } from "react";

import { TermsWarnings } from "@/components/terms/TermsWarnings";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { FlowBar } from "@/components/ui/FlowBar";
import { Loading } from "@/components/ui/Skeleton";
import { useJobWords } from "@/hooks/access/useJobWords";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useMoney } from "@/hooks/money/useMoney";
import { isBooking, type RoleOptions } from "@/lib/access/options";
import { agentTitleOf, viewOf } from "@/lib/terms/views";
import { getEntryTerms, type Terms } from "@/lib/trust/models";

interface TermsSummaryProps {
  terms: Terms;
  options?: RoleOptions;
  isFungible: boolean;
  /** What is prepaid into a stream, or a booking's price. The default is the least. */
  amount?: bigint;
  /** The fees that are paid on top, in all. */
  addedFees?: bigint;
  /** Switch them off where they are shown beside the pay button. */
  warnings?: boolean;
}

/** Terms in a member's words: the deal, where the money goes, and what happens on silence. */
export function TermsSummary({
  terms,
  options,
  isFungible,
  amount,
  addedFees,
  warnings = true,
}: TermsSummaryProps): ReactNode {
  const money = useMoney(terms.currency);
  const timeZone = usePlaceZone();
  const words = useJobWords();
  if (!money) return <Loading rows={2} />;

  const view = viewOf(terms, { options, timeZone, words });
  const { price, agent } = getEntryTerms(terms);
  const flow = view.flow(terms, amount ?? price);
  if (addedFees) flow.push({ label: "Fees, on top", amount: addedFees, tone: "neutral" });
  const rules = [...view.rules(terms, money)];
  // A booking has rules of its own for both.
  const canEnd = isFungible && !isBooking(options);
  if (canEnd) rules.push({ title: "If you leave", text: view.onLeaving(terms) });
  if (canEnd && flow.length > 0 && terms.model !== "custom") {
    const text = "They must return all that they have not earned, fees included.";
    rules.push({ title: `If the ${words.seller} removes you`, text });
  }

  return (
    <div className="space-y-5">
      <p className="text-pretty">{view.headline(terms, money)}</p>
      {flow.length > 0 && <FlowBar currency={terms.currency} parts={flow} />}
      {(rules.length > 0 || agent) && (
        <dl className="@container space-y-3 border-t pt-5 text-sm">
          {rules.map(({ title, text }) => (
            <Line key={title} title={title}>
              {text}
            </Line>
          ))}
          {agent && (
            <Line title={`The ${agentTitleOf(terms)}`}>
              <AddressLabel address={agent} />
            </Line>
          )}
        </dl>
      )}
      {warnings && <TermsWarnings terms={terms} options={options} isFungible={isFungible} />}
    </div>
  );
}

function Line({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid gap-x-4 gap-y-0.5 @lg:grid-cols-[12rem_minmax(0,1fr)]">
      <dt className="font-medium">{title}</dt>
      <dd className="text-muted">{children}</dd>
    </div>
  );
}
