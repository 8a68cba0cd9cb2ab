"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import type { OrderForm } from "@/components/checkout/useOrderForm";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useServices } from "@/hooks/health/useServices";
import type { Questionnaire } from "@/hooks/questions/useQuestionnaire";
import { useSigning } from "@/hooks/session/useSigning";
import { join, requestConnection } from "@/lib/access/join";
import type { Offer } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";
import { jobOfRole } from "@/lib/jobs/jobs";
import type { Quote } from "@/lib/modules/fees";
import { DAY } from "@/lib/text/format";

interface AskActionProps extends TabProps {
  account: Address;
  offer: Offer;
  quote: Quote;
  form: OrderForm;
  answers: Questionnaire;
  formFault: string | false | undefined;
}

/** How long an approval can take and still bring the ticket by itself. */
const PATIENCE = 90n * DAY;

/** Asks the seller's leave to join. For something free it also signs the join, which the approval then sets off. */
export function AskAction({
  access,
  account,
  offer,
  quote,
  form,
  answers,
  formFault,
}: AskActionProps): ReactNode {
  const { seller, buyer, place } = jobOfRole(offer).words;
  const ref = useAccessRef(access.id);

  const { relayer, mail } = useServices() ?? {};
  const isFree = quote.total === 0n;
  const joinsItself =
    isFree &&
    relayer &&
    mail &&
    answers.contact.value.email.trim() !== "" &&
    supports(ref.contracts, "signedCalls");

  const leaveJoin = useSigning(async (wallet) => {
    const { leaveWaitingJoin } = await import("@/lib/invitations/waitingJoin");
    const call = join({ ...ref, ...form.order, offer });
    await leaveWaitingJoin(wallet, { ...ref, call, deadline: form.now + PATIENCE });
  });

  async function ask(): Promise<Call> {
    await answers.save(0);
    // Without it the request still stands, and its approval leads back to this page.
    if (joinsItself) await leaveJoin.mutateAsync().catch(() => {});
    return requestConnection({
      ...ref,
      account,
      role: offer.role,
      startTime: form.order.startTime,
    });
  }

  return (
    <div className="space-y-2">
      <WriteButton
        type="submit"
        size="lg"
        fullWidth
        id={`ask-${access.id}`}
        label="Ask to join"
        doneMessage="Your request is sent"
        call={ask}
        disabledReason={formFault}
      />
      <p className="text-center text-[13px] text-muted">
        The {seller} approves each {buyer}.{" "}
        {joinsItself ? `Your ${place} then comes by mail.` : !isFree && "You pay only after that."}
      </p>
    </div>
  );
}
