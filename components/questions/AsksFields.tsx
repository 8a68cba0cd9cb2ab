"use client";

import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { questionsKey } from "@/hooks/questions/useQuestions";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import type { Asks } from "@/lib/people/people";
import type { CheckoutForm } from "@/lib/questions/schemas";

const OPTIONS = [
  { value: "required", label: "Required" },
  { value: "optional", label: "Optional" },
  { value: "off", label: "Not asked" },
] as const;

/** Whether the checkout asks for a name and an email address. A choice is saved at once. */
export function AsksFields({
  accessId,
  saved,
}: {
  accessId: bigint;
  saved: CheckoutForm;
}): ReactNode {
  const queryClient = useQueryClient();
  const save = useGateWrite(async (asks: Asks) => {
    const form = await askGate(`access/${accessId}/questions`, "PUT", { items: saved.items, asks });
    queryClient.setQueryData(questionsKey(accessId), form);
  });
  const asks = save.isPending ? save.variables : saved.asks;
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        <Select
          label="Their name"
          options={OPTIONS}
          value={asks.name}
          onChange={(name) => save.mutate({ ...asks, name })}
        />
        <Select
          label="Their email"
          options={OPTIONS}
          value={asks.email}
          onChange={(email) => save.mutate({ ...asks, email })}
        />
      </div>
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
    </>
  );
}
