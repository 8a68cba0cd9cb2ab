"use client";

import { useMutation } from "@tanstack/react-query";
import type { FormEvent, ReactNode } from "react";
import type { Address } from "viem";

import { AnswerFields } from "@/components/questions/AnswerFields";
import { AnswerList } from "@/components/questions/AnswerList";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { ConfirmButton } from "@/components/ui/ConfirmButton";
import { Details } from "@/components/ui/Details";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useQuestionnaire } from "@/hooks/questions/useQuestionnaire";
import { answersPath, useAnswers, useQuestions } from "@/hooks/questions/useQuestions";
import { useGateWrite } from "@/hooks/session/useGate";
import { connectionTitle } from "@/lib/access/names";
import { askGate } from "@/lib/http/api";

interface AnswersCardProps {
  accessId: bigint;
  account: Address;
  /** For the member: the numbers of the connections that they can answer for. */
  open?: readonly number[];
  /** Shows nothing unless answers are kept: for someone who may never have given any. */
  isQuiet?: boolean;
}

/** What an account answered. It can change that, and it or the holder can erase it. */
export function AnswersCard({ accessId, account, open, isQuiet }: AnswersCardProps): ReactNode {
  const asks = Boolean(useQuestions(accessId).data?.items.length);
  const query = useAnswers(accessId, account);
  const path = answersPath(accessId, account);
  const erase = useGateWrite<void, unknown>(() => askGate(path, "DELETE"), path);
  const words = useJobWords();
  if (!query.data?.items.length && !query.data?.person && (!asks || isQuiet)) return null;

  return (
    <Card title={open ? "Your details" : "Their details"}>
      <SignedIn compact purpose="see them">
        <GateState query={query}>
          {({ items: sets, person }) => {
            const numbers = [...new Set([...(open ?? []), ...sets.map(({ number }) => number)])];
            return (
              <>
                {person && (
                  <Details>
                    <AnswerList
                      answers={[
                        { id: "name", label: "Name", value: person.name },
                        { id: "email", label: "Email", value: person.email },
                      ].filter(({ value }) => value)}
                    />
                  </Details>
                )}
                {numbers.map((number) => (
                  <div key={number} className="space-y-3">
                    {numbers.length > 1 && (
                      <h3 className="text-sm font-medium first-letter:uppercase">
                        {connectionTitle(number, words)}
                      </h3>
                    )}
                    <Details>
                      <AnswerList
                        answers={sets.find((set) => set.number === number)?.answers ?? []}
                      />
                    </Details>
                    {(asks || person) && open?.includes(number) && (
                      <DialogButton
                        label={
                          !asks || sets.some((set) => set.number === number)
                            ? "Change answers"
                            : "Answer the questions"
                        }
                        size="sm"
                      >
                        {(close) => (
                          <AnswerForm accessId={accessId} number={number} onDone={close} />
                        )}
                      </DialogButton>
                    )}
                  </div>
                ))}
                {sets.length === 0 && !person ? (
                  <p className="text-sm text-muted">No answers are kept.</p>
                ) : (
                  <ConfirmButton
                    label="Erase answers"
                    size="sm"
                    description={`They are erased for both the ${words.buyer} and the ${words.seller}, for good.`}
                    confirm="Erase"
                    action={erase}
                  />
                )}
              </>
            );
          }}
        </GateState>
      </SignedIn>
    </Card>
  );
}

function AnswerForm({
  accessId,
  number,
  onDone,
}: {
  accessId: bigint;
  number: number;
  onDone: () => void;
}): ReactNode {
  const form = useQuestionnaire(accessId, { from: number });
  const save = useMutation({ networkMode: "always", mutationFn: form.save, onSuccess: onDone });

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!form.fault) save.mutate(number);
  }

  return (
    <form className="space-y-5" onSubmit={submit}>
      <AnswerFields form={form} />
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      <Button type="submit" fullWidth busy={save.isPending} disabledReason={form.fault}>
        Save
      </Button>
    </form>
  );
}
