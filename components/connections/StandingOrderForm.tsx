"use client";

import type { ReactNode } from "react";

import { RenewalField } from "@/components/connections/RenewalField";
import { writeId, type FormProps } from "@/components/connections/types";
import { PrepayField } from "@/components/terms/PrepayField";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { ChangedTermsNotice } from "@/components/ui/ChangedTermsNotice";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useOffer } from "@/hooks/access/useOffer";
import { usePrepay } from "@/hooks/access/usePrepay";
import { useSeenOffer } from "@/hooks/access/useSeenOffer";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useRenewalChoice } from "@/hooks/connections/useRenewalChoice";
import { termsForSeats } from "@/lib/access/sale";
import type { Offer } from "@/lib/access/types";
import { planStandingOrder, stopOtherPlanOrders, type StandingOrder } from "@/lib/sales/orders";
import { viewOf } from "@/lib/terms/views";
import { getEntryTerms } from "@/lib/trust/models";

type StandingOrderFormProps = FormProps & { replaces: StandingOrder | undefined };

/** Gives a running connection a standing order, on its role's current terms. */
export function StandingOrderForm(props: StandingOrderFormProps): ReactNode {
  return (
    <QueryState query={useOffer(props.access.id, props.scene.connection.role)}>
      {(offer) => <Loaded {...props} offer={offer} />}
    </QueryState>
  );
}

function Loaded({
  target,
  scene,
  offer,
  replaces,
  onDone,
}: StandingOrderFormProps & { offer: Offer }): ReactNode {
  const { connection } = scene;
  const client = useChainClient();
  const terms = termsForSeats(target.contracts, offer.terms, { quantity: connection.quantity });
  const isPrepaid = Boolean(viewOf(terms).prepay);
  const prepay = usePrepay(terms);
  const choice = useRenewalChoice(offer);
  const seen = useSeenOffer(offer);
  const amount = isPrepaid ? prepay.amount : getEntryTerms(terms).price;

  return (
    <form className="space-y-5">
      <ChangedTermsNotice {...seen} />
      {!connection.hasCurrentTerms && (
        <TermsSummary
          terms={terms}
          options={offer.options}
          isFungible={offer.isFungible}
          amount={amount}
        />
      )}
      {isPrepaid && <PrepayField label="Each top-up" terms={terms} prepay={prepay} />}
      {choice && <RenewalField choice={choice} offer={offer} amount={amount ?? 0n} isFixed />}
      <WriteButton
        id={writeId("order", target)}
        type="submit"
        label="Renew automatically"
        doneMessage="It renews by itself"
        fullWidth
        call={
          choice &&
          amount !== undefined &&
          (async () => [
            ...(await stopOtherPlanOrders(client, { ...target, offer })),
            await planStandingOrder(client, {
              ...target,
              offer,
              amount,
              periods: choice.periods,
              replaces,
            }),
          ])
        }
        disabledReason={seen.problem || (amount === undefined && "Enter an amount.")}
        onSuccess={onDone}
      />
    </form>
  );
}
