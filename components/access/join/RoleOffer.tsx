"use client";

import { useState, type ReactNode } from "react";

import { ChangedTermsNotice, READ_NEW_TERMS } from "@/components/access/ChangedTermsNotice";
import {
  BookingField,
  findBookingFault,
  type Booking,
} from "@/components/access/join/BookingField";
import { JoinAction } from "@/components/access/join/JoinAction";
import { JoinNotices } from "@/components/access/join/JoinNotices";
import type { JoinProps } from "@/components/access/join/JoinSection";
import { PrepayField } from "@/components/access/PrepayField";
import { ProofList } from "@/components/access/ProofList";
import { Receipt } from "@/components/access/Receipt";
import { TermsSummary } from "@/components/trust/TermsSummary";
import { TermsWarnings } from "@/components/trust/TermsWarnings";
import { viewOf } from "@/components/trust/views";
import { Card } from "@/components/ui/Card";
import { QueryState } from "@/components/ui/QueryState";
import { Skeleton } from "@/components/ui/Skeleton";
import { useEntry } from "@/hooks/access/useEntry";
import { useFeeLabels } from "@/hooks/access/useFeeLabels";
import { usePrepay } from "@/hooks/access/usePrepay";
import { useSeenOffer } from "@/hooks/access/useSeenOffer";
import { useChainTime } from "@/hooks/useChainTime";
import { useWallet } from "@/hooks/useWallet";
import { partName } from "@/lib/access/names";
import { quoteJoin } from "@/lib/access/quote";
import type { Offer, Role } from "@/lib/access/types";
import { getEntryTerms } from "@/lib/trust/models";

/** One role's terms and its checkout. All that both show comes from the offer that the payment names. */
export function RoleOffer({
  access,
  holdings,
  leaving,
  role,
  offer,
}: JoinProps & { role: Role; offer: Offer }): ReactNode {
  const { terms, isFungible, proofs } = offer;
  const view = viewOf(terms);
  const { price, maxAdvance } = getEntryTerms(terms);
  const { account } = useWallet();
  const now = useChainTime() ?? 0n;
  const entry = useEntry({ access, offer, account, holdings, leaving });
  const fees = useFeeLabels(access.id, offer.fees);
  const prepay = usePrepay(terms);
  const seen = useSeenOffer(offer);

  const asked = holdings[0]?.status === "requested" ? holdings[0].state.start : 0n;
  const [picked, setBooking] = useState<Booking>();
  const booking = picked ?? (asked > now ? { isLater: true, time: asked } : { isLater: false });
  const startTime = maxAdvance > 0n && booking.isLater ? booking.time : undefined;

  const amount = view.prepay ? prepay.amount : price;
  const quote = quoteJoin({ offer, amount: amount ?? price });
  const formFault =
    (entry.isPlaceholderData && "Checking that you can join.") ||
    (seen.hasChanged && READ_NEW_TERMS) ||
    (amount === undefined && "Enter an amount to prepay.") ||
    (maxAdvance > 0n && findBookingFault(booking, now, maxAdvance));

  return (
    <>
      <Card title="How it works" description="Between you and the holder, who offers this access.">
        <TermsSummary
          terms={terms}
          isFungible={isFungible}
          amount={amount}
          addedFees={quote.total - quote.amount - quote.deposit}
          warnings={false}
        />
      </Card>
      <Card
        title="Checkout"
        description={partName(role.name)}
        className="lg:col-start-2 lg:row-span-2 lg:row-start-1"
      >
        <form className="space-y-5">
          <ProofList
            proofs={proofs}
            results={entry.isPlaceholderData ? undefined : entry.data?.eligibility?.proofs}
          />
          {view.prepay && <PrepayField label="Prepay" terms={terms} prepay={prepay} />}
          {maxAdvance > 0n && (
            <BookingField value={booking} onChange={setBooking} now={now} maxAdvance={maxAdvance} />
          )}
          <Receipt quote={quote} label={view.paymentLabel(terms)} fees={fees} />
          <TermsWarnings terms={terms} isFungible={isFungible} />
          <ChangedTermsNotice {...seen} />
          <QueryState query={entry} loading={<Skeleton className="h-12 w-full rounded-lg" />}>
            {(found) => (
              <>
                <JoinNotices {...{ access, holdings, leaving, offer }} entry={found} />
                <JoinAction
                  {...{ access, holdings, leaving, offer, quote, startTime, formFault }}
                  entry={found}
                />
              </>
            )}
          </QueryState>
        </form>
      </Card>
    </>
  );
}
