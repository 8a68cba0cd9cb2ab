"use client";

import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { ConfirmButton } from "@/components/ui/ConfirmButton";
import { Notice } from "@/components/ui/Notice";
import { useRememberedContact } from "@/hooks/people/useContact";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate, saveFromGate } from "@/lib/http/api";
import { formatCount } from "@/lib/text/format";

/** Put it inside `SignedIn`. */
export function MyData({ account }: { account: Address }): ReactNode {
  const queryClient = useQueryClient();
  const [, , forget] = useRememberedContact(account);
  const saving = useGateWrite<void, void>(() => saveFromGate("me/data", "latchkey data.json"));
  const erasing = useGateWrite<void, number>(async () => {
    const { keptMessages } = await askGate("me/data", "DELETE");
    forget();
    await queryClient.invalidateQueries({ queryKey: ["gate"] });
    return keptMessages;
  });
  return (
    <Card
      title="What this site holds about you"
      level={3}
      description="Your names, email addresses, answers, messages and receipts. None of that is on the chain."
    >
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
      {erasing.isSuccess && (
        <Notice tone="good">
          It is erased.
          {erasing.data > 0 &&
            ` ${formatCount(erasing.data, "message is", "messages are")} about money that is still held. Erase again once that is paid out.`}
        </Notice>
      )}
      <div className="flex flex-wrap gap-2.5">
        <Button variant="secondary" busy={saving.isPending} onClick={() => saving.mutate()}>
          Download it
        </Button>
        <ConfirmButton
          label="Erase it"
          description="Sellers lose your name, email address and answers, mail stops, and you leave every team and app. Receipts keep their numbers and sums. What you have bought stays yours. This can't be undone."
          confirm="Erase it for good"
          action={erasing}
        />
      </div>
    </Card>
  );
}
