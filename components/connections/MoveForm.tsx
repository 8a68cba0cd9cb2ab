"use client";

import { useState, type ReactNode } from "react";

import { writeId, type FormProps } from "@/components/connections/types";
import { Receipt } from "@/components/terms/Receipt";
import { MessageFields } from "@/components/threads/MessageFields";
import { AmountField } from "@/components/ui/AmountField";
import { FlowBar } from "@/components/ui/FlowBar";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useFeeLabels } from "@/hooks/access/useFeeLabels";
import { useProofFault } from "@/hooks/access/useProofFault";
import { useAmount } from "@/hooks/money/useAmount";
import { useMessageDraft } from "@/hooks/threads/useMessageDraft";
import { makeMove } from "@/lib/access/moves";
import { quotePayment } from "@/lib/access/quote";
import type { MoveOption } from "@/lib/terms/types";
import { isBlank } from "@/lib/threads/thread";
import type { Move } from "@/lib/trust/types";

/** The moves that can carry a note for the connection's thread. */
const NOTE_HINTS: Partial<Record<Move, string>> = {
  deliver: "Add the work, or say where it is. Only the parties can read it.",
  dispute: "Say what is wrong, and add any evidence. An arbiter reads the whole thread.",
  rule: "Give your reasons. Both sides can read them.",
};

/** One move of a trust model: what it does, the amount that it takes, and its button. */
export function MoveForm({
  target,
  scene,
  option,
  onDone,
}: FormProps & { option: MoveOption }): ReactNode {
  const { connection, money } = scene;
  const { currency } = connection.terms;
  const { move, label, explanation, doneMessage, payment, input } = option;
  const fees = useFeeLabels(target.accessId, connection.fees);
  const note = useMessageDraft(target);
  const [text, setText] = useState("");
  const entered = useAmount(text, currency);
  const isInRange = input && entered !== undefined && entered >= input.min && entered <= input.max;
  const amount = input ? entered : option.amount;
  const quote = quotePayment({ connection, amount: payment?.amount ?? 0n });
  const payer = payment && connection.hasCurrentTerms && target;
  const proofFault = useProofFault(payer, connection, { currency, amount: quote.total });

  return (
    <form className="space-y-5">
      <p className="text-sm">{explanation}</p>
      {input && (
        <AmountField
          label={input.label}
          currency={currency}
          value={text}
          onChange={setText}
          max={input.max}
          maxLabel="At most"
        />
      )}
      {NOTE_HINTS[move] && <MessageFields label="Note" hint={NOTE_HINTS[move]} composing={note} />}
      {note.sending.isSuccess && <Notice>Your note is in the thread.</Notice>}
      {isInRange && <FlowBar currency={currency} parts={input.outcome(entered)} />}
      {payment && <Receipt quote={quote} label={payment.label} fees={fees} />}
      <WriteButton
        id={writeId(move, target)}
        type="submit"
        label={label}
        doneMessage={doneMessage}
        currency={currency}
        fullWidth
        call={async () => {
          // The note goes first, so that nobody is told to review what is not there yet.
          if (!isBlank(note.draft)) await note.sending.mutateAsync();
          return makeMove({ ...target, connection, move, amount, payment: payment?.amount });
        }}
        disabledReason={
          proofFault ||
          note.problem ||
          (input &&
            !isInRange &&
            `Enter an amount ${input.min > 0n ? "above 0 and" : "from 0"} up to ${money(input.max)}.`)
        }
        onSuccess={onDone}
      />
    </form>
  );
}
