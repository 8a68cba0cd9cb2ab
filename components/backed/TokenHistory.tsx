"use client";

import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { IndexList } from "@/components/ui/IndexList";
import { Time } from "@/components/ui/Time";
import { Timeline } from "@/components/ui/Timeline";
import type { BackedEvent } from "@/lib/backed/history";
import { isUnlimited } from "@/lib/backed/reads";
import type { AsJson } from "@/lib/indexer/page";

type Entry = AsJson<BackedEvent>;

export function TokenHistory({ id }: { id: bigint }): ReactNode {
  const empty = <p className="text-sm text-muted">Nothing is recorded yet.</p>;
  return (
    <Card title="History">
      <IndexList<Entry> key={id} path={`backed/${id}/history`} empty={empty}>
        {(entries) => (
          <Timeline
            label="History, newest first"
            items={entries.map((entry) => ({
              state: "done",
              title: describe(entry),
              aside: <Time value={BigInt(entry.time)} />,
            }))}
          />
        )}
      </IndexList>
    </Card>
  );
}

function describe({ kind, account, recipient, amount, currency }: Entry): ReactNode {
  const who = <AddressLabel address={account} copy={false} />;
  const whom = recipient && <AddressLabel address={recipient} copy={false} />;
  const sum = <Amount value={BigInt(amount ?? 0)} currency={currency} />;
  switch (kind) {
    case "minted":
      return (
        <>
          {who} minted it with {sum}
        </>
      );
    case "toppedUp":
      return (
        <>
          {who} added {sum}
        </>
      );
    case "drawn":
      return (
        <>
          {who} drew {sum} for {whom}
        </>
      );
    case "transferred":
      return (
        <>
          {who} transferred it to {whom}
        </>
      );
    case "burnt":
      return (
        <>
          {who} burnt it, paying {sum} to {whom}
        </>
      );
    case "accessorAdded":
      return (
        <>
          {who} got an allowance{" "}
          {isUnlimited(BigInt(amount ?? 0)) ? "with no limit" : <>of {sum}</>}
        </>
      );
    case "accessorRemoved":
      return <>{who} stopped being an accessor</>;
  }
}
