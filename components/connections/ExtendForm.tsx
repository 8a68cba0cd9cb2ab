"use client";

import type { ReactNode } from "react";

import { writeId, type FormProps } from "@/components/connections/types";
import { PrepayField } from "@/components/terms/PrepayField";
import { ProofList } from "@/components/terms/ProofList";
import { Receipt } from "@/components/terms/Receipt";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { ChangedTermsNotice } from "@/components/ui/ChangedTermsNotice";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useFeeLabels } from "@/hooks/access/useFeeLabels";
import { useOffer } from "@/hooks/access/useOffer";
import { usePrepay } from "@/hooks/access/usePrepay";
import { useProofFault } from "@/hooks/access/useProofFault";
import { useSeenOffer } from "@/hooks/access/useSeenOffer";
import { renew, topUp } from "@/lib/access/extend";
import { quoteExtension } from "@/lib/access/quote";
import { termsForSeats } from "@/lib/access/sale";
import type { Offer } from "@/lib/access/types";
import { viewOf } from "@/lib/terms/views";
import { formatTime } from "@/lib/text/format";
import { getEntryTerms } from "@/lib/trust/models";

/** Buys more time: a top-up, a renewal, or a renewal that accepts the role's new terms. */
export function ExtendForm(props: FormProps): ReactNode {
  return (
    <QueryState query={useOffer(props.access.id, props.scene.connection.role)}>
      {(offer) => <Loaded {...props} offer={offer} />}
    </QueryState>
  );
}

function Loaded({ target, scene, can, offer, onDone }: FormProps & { offer: Offer }): ReactNode {
  const { connection, viewer } = scene;
  const { hasCurrentTerms, state, quantity } = connection;
  const terms = termsForSeats(target.contracts, offer.terms, { quantity });
  const view = viewOf(terms);
  const isTopUp = can("topUp");
  const prepay = usePrepay(terms, isTopUp ? 1n : undefined);
  const fees = useFeeLabels(target.accessId, hasCurrentTerms ? connection.fees : offer.fees);
  const seen = useSeenOffer(offer);

  const amount = view.prepay ? prepay.amount : getEntryTerms(terms).price;
  const extension = { ...target, offer, connection, amount: amount ?? 0n };
  const quote = quoteExtension(extension);
  const payment = { currency: quote.currency, amount: quote.total };
  const proofFault = useProofFault(viewer === "member" && target, offer, payment);
  let label = isTopUp ? "Top up" : "Renew";
  if (!hasCurrentTerms) label = "Accept and renew";
  const reason = seen.problem || (amount === undefined && "Enter an amount.") || proofFault;

  return (
    <form className="space-y-5">
      <ChangedTermsNotice {...seen} />
      {!hasCurrentTerms && (
        <TermsSummary terms={terms} isFungible={offer.isFungible} amount={amount} />
      )}
      {!isTopUp && <ProofList proofs={offer.proofs} />}
      <p className="text-sm text-muted">
        The new time follows on from {formatTime(state.end)}.
        {viewer !== "member" && ` This is a gift: what you add belongs to ${scene.name("member")}.`}
      </p>
      {view.prepay && <PrepayField label="Amount" terms={terms} prepay={prepay} />}
      <Receipt quote={quote} label={isTopUp ? "Top-up" : view.paymentLabel(terms)} fees={fees} />
      <WriteButton
        id={writeId("extend", target)}
        type="submit"
        label={label}
        doneMessage={isTopUp ? "The balance is topped up" : "You have renewed"}
        fullWidth
        call={() => (isTopUp ? topUp(extension) : renew(extension))}
        disabledReason={reason}
        onSuccess={onDone}
      />
    </form>
  );
}
