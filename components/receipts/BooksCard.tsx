"use client";

import { type ReactNode, useState } from "react";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useGateWrite } from "@/hooks/session/useGate";
import { saveFromGate } from "@/lib/http/api";
import { dayAt, toDayText } from "@/lib/text/zone";

/** Put it inside `SignedIn`. */
export function BooksCard(): ReactNode {
  const today = toDayText(dayAt(useChainTime() ?? 0n, "UTC"));
  const [chosen, setChosen] = useState<{ from?: string; to?: string }>({});
  const { from = `${today.slice(0, 8)}01`, to = today } = chosen;
  const saving = useGateWrite<void, void>(() =>
    saveFromGate(`me/books.csv?from=${from}&to=${to}`, `books ${from} to ${to}.csv`),
  );
  return (
    <Card
      title="Your books"
      level={3}
      description="Every payment, refund, fee and withdrawal of all that you sell, as one CSV file. Days are in UTC."
    >
      <div className="grid grid-cols-2 gap-3">
        <TextField
          label="From"
          type="date"
          value={from}
          onChange={(day) => setChosen({ ...chosen, from: day })}
        />
        <TextField
          label="To"
          type="date"
          value={to}
          onChange={(day) => setChosen({ ...chosen, to: day })}
        />
      </div>
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
      <Button
        variant="secondary"
        busy={saving.isPending}
        disabledReason={(!from || !to || to < from) && "Pick two days, in order."}
        onClick={() => saving.mutate()}
      >
        Export the books
      </Button>
    </Card>
  );
}
