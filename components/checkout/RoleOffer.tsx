"use client";

import type { ReactNode } from "react";

import { BookingField } from "@/components/checkout/BookingField";
import { JoinAction } from "@/components/checkout/JoinAction";
import { JoinNotices } from "@/components/checkout/JoinNotices";
import type { JoinProps } from "@/components/checkout/types";
import { useOrderForm } from "@/components/checkout/useOrderForm";
import { RenewalField } from "@/components/connections/RenewalField";
import { CodeField } from "@/components/discounts/CodeField";
import { LinkNotice } from "@/components/invitations/LinkNotice";
import { AnswerFields } from "@/components/questions/AnswerFields";
import { LegalLinks } from "@/components/site/LegalLinks";
import { BadFaithNote } from "@/components/terms/BadFaithNote";
import { PrepayField } from "@/components/terms/PrepayField";
import { ProofList } from "@/components/terms/ProofList";
import { Receipt } from "@/components/terms/Receipt";
import { TermsSummary } from "@/components/terms/TermsSummary";
import { TermsWarnings } from "@/components/terms/TermsWarnings";
import { Card } from "@/components/ui/Card";
import { ChangedTermsNotice } from "@/components/ui/ChangedTermsNotice";
import { QueryState } from "@/components/ui/QueryState";
import { Select } from "@/components/ui/Select";
import { Skeleton } from "@/components/ui/Skeleton";
import { useEntry } from "@/hooks/access/useEntry";
import { useFeeLabels } from "@/hooks/access/useFeeLabels";
import { useJobWords } from "@/hooks/access/useJobWords";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useSeenOffer } from "@/hooks/access/useSeenOffer";
import { useWallet } from "@/hooks/chain/useWallet";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useInvitationLink } from "@/hooks/invitations/useInvitationLink";
import { useMoney } from "@/hooks/money/useMoney";
import { useQuestionnaire } from "@/hooks/questions/useQuestionnaire";
import type { Line } from "@/lib/access/lines";
import { partName } from "@/lib/access/names";
import { quoteJoin } from "@/lib/access/quote";
import { termsForSeats } from "@/lib/access/sale";
import type { Offer, Role } from "@/lib/access/types";
import { listUnits } from "@/lib/sales/units";
import { describeRefundNow, formatItem } from "@/lib/terms/booking";
import { viewOf } from "@/lib/terms/views";
import { capitalise } from "@/lib/text/format";

/** One role's terms and its checkout. All that both show comes from the offer that the payment names. */
export function RoleOffer(props: JoinProps & { role: Role; offer: Offer }): ReactNode {
  const { access, holdings, leaving, role, offer } = props;
  const { terms, options, isFungible, proofs } = offer;
  const { contracts } = useDeployment();
  const config = useAppConfig();
  const { account } = useWallet();
  const timeZone = usePlaceZone();
  const words = useJobWords();
  const money = useMoney(terms.currency);
  const link = useInvitationLink(access.id);
  const hasLink = link.state?.status === "open" && link.state.role === offer.role;
  const entry = useEntry({ access, offer, account, holdings, leaving, hasLink });
  const fees = useFeeLabels(access.id, offer.fees);
  const seen = useSeenOffer(offer);
  const answers = useQuestionnaire(access.id, { suggested: link.person });
  const form = useOrderForm(props);
  const { order, fault, now, seats, prepay, start, picker, picked, discount, renewal, reductions } =
    form;

  const quote = quoteJoin({ offer, ...order });
  const formFault =
    ((entry.isPlaceholderData || link.isLoading) && "Checking that you can join.") ||
    seen.problem ||
    fault ||
    answers.fault;
  const beginsAt = options?.date ? BigInt(options.date.startsAt) : picked?.order?.startTime;
  const label = options?.date ? "1 ticket" : viewOf(terms).paymentLabel(terms);
  const several: Line[] = [{ kind: "item", count: seats.quantity, amount: form.price }];
  const items =
    money &&
    (picked?.items ?? (seats.quantity > 1 ? several : undefined))?.map((line) => ({
      label: formatItem(line, { options, words, money }),
      amount: line.amount,
    }));

  return (
    <>
      <Card title="How it works" description={`Between you and the ${words.seller}.`}>
        <TermsSummary
          terms={termsForSeats(contracts, terms, seats)}
          options={options}
          isFungible={isFungible}
          amount={quote.amount}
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
          <div className="space-y-5" hidden={entry.data?.obstacle === "salesClosed"}>
            <LinkNotice state={link.state} role={offer.role} />
            <ProofList
              proofs={proofs}
              results={entry.isPlaceholderData ? undefined : entry.data?.eligibility?.proofs}
            />
            {seats.most > 1 && (
              <Select
                label={(options?.date && "Tickets") ?? `${capitalise(words.place)}s`}
                options={listUnits({ first: 1, count: seats.most }).map((value) => ({
                  value,
                  label: String(value),
                }))}
                value={seats.quantity}
                onChange={seats.choose}
              />
            )}
            {prepay && <PrepayField label="Prepay" terms={terms} prepay={prepay} />}
            {start && <BookingField {...start} />}
            {picker && now > 0n && <picker.Picker {...picker.props} />}
            <AnswerFields form={answers} />
            {discount && form.price > 0n && <CodeField discount={discount} />}
            {(!picker || picked?.order) && form.price + quote.total > 0n && (
              <Receipt {...{ quote, label, items, fees, reductions }} />
            )}
            {renewal && <RenewalField choice={renewal} offer={offer} amount={form.price} />}
            {beginsAt !== undefined && quote.amount > 0n && (
              <p className="text-sm">{describeRefundNow({ options, timeZone }, beginsAt, now)}</p>
            )}
            <TermsWarnings terms={terms} options={options} isFungible={isFungible} />
            {quote.total > 0n && (
              <BadFaithNote
                terms={termsForSeats(contracts, terms, seats)}
                reader="member"
                amount={quote.amount}
              />
            )}
            <ChangedTermsNotice {...seen} />
          </div>
          <QueryState query={entry} loading={<Skeleton className="h-12 w-full rounded-lg" />}>
            {(found) => (
              <>
                <JoinNotices
                  {...{ access, holdings, leaving, offer }}
                  entry={found}
                  change={form.change}
                />
                <JoinAction
                  {...{ access, holdings, leaving, offer, quote, form, formFault }}
                  entry={found}
                  answers={answers}
                  claim={hasLink ? link.claim : undefined}
                />
              </>
            )}
          </QueryState>
          <LegalLinks {...config} className="justify-center" />
        </form>
      </Card>
    </>
  );
}
