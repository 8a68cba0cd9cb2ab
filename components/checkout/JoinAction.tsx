"use client";

import type { ReactNode } from "react";

import { AskAction } from "@/components/checkout/AskAction";
import type { JoinProps } from "@/components/checkout/types";
import type { OrderForm } from "@/components/checkout/useOrderForm";
import { PasskeyButtons } from "@/components/passkeys/PasskeyButtons";
import { Button } from "@/components/ui/Button";
import { AddMoney } from "@/components/wallet/AddMoney";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useProofFault } from "@/hooks/access/useProofFault";
import { useReceiptStyle } from "@/hooks/access/useReceiptStyle";
import { forgetKeptForms } from "@/hooks/browser/useRemembered";
import { useWallet } from "@/hooks/chain/useWallet";
import { useChainClient } from "@/hooks/config/useAppConfig";
import type { OpenedLink } from "@/hooks/invitations/useInvitationLink";
import { useBalance } from "@/hooks/money/useBalance";
import { useCurrencyReading } from "@/hooks/money/useCurrency";
import { useMoney } from "@/hooks/money/useMoney";
import type { Questionnaire } from "@/hooks/questions/useQuestionnaire";
import { useReturn } from "@/hooks/site/useReturn";
import { findWrite } from "@/hooks/write/writeStore";
import type { Entry, Obstacle } from "@/lib/access/entry";
import { changeRole, join } from "@/lib/access/join";
import { inOneTransaction } from "@/lib/access/multicall";
import { findFreeNumber } from "@/lib/access/seats";
import { MAX_CONNECTIONS, type Offer } from "@/lib/access/types";
import type { JobWords } from "@/lib/access/words";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";
import { jobOfRole } from "@/lib/jobs/jobs";
import type { Quote } from "@/lib/modules/fees";
import { getStandingOrder, planStandingOrder, stopOtherPlanOrders } from "@/lib/sales/orders";

interface JoinActionProps extends JoinProps {
  offer: Offer;
  entry: Entry;
  quote: Quote;
  form: OrderForm;
  answers: Questionnaire;
  /** For a page that was opened with an invitation to this role. */
  claim: OpenedLink["claim"] | undefined;
  /** What is wrong with the form, if anything. */
  formFault: string | false | undefined;
}

const reasonsIn = ({ seller, purchase, offer, full }: JobWords): Record<Obstacle, string> => ({
  full,
  private: "This access takes no new members for now.",
  salesClosed: "Sales have closed.",
  unsettled: `Your last ${purchase} still holds money. You can join once that is paid out.`,
  noNumber: `One account can have ${MAX_CONNECTIONS} ${purchase}s here. Wait until one has ended.`,
  isAgent: "You are the third party in these terms, so you can't also be a member.",
  holderIsAgent: `The ${seller} is also the third party in these terms, and must change them first.`,
  module: `The ${seller}'s list of who may join keeps this account out.`,
  proofs: "This account doesn't meet the requirements yet.",
  invitationOnly: `This ${offer} is by invitation. Send the ${seller} your address.`,
  needsApproval: `Waiting for the ${seller}'s approval.`,
  awaitsOperator: "The operator has not accepted these terms yet.",
  noCover: "The operator has no cover left for another member. Try again later.",
});

const WONT_RENEW = "You are in, and it won't renew by itself";
/** How long that stays on screen before a return to the seller's site. */
const READING_MS = 4_000;

const LOOK = { type: "submit", size: "lg", fullWidth: true } as const;

/** The checkout's one button: connect, ask or pay, or why none of those can work. */
export function JoinAction(props: JoinActionProps): ReactNode {
  const { access, holdings, leaving, offer, entry, quote, form, answers, claim, formFault } = props;
  const { order, change, renewal } = form;
  const { obstacle, vacate, number } = entry;
  const { currency, total } = quote;
  const job = jobOfRole(offer).words;
  const changing = {
    button: `Change ${job.offer}`,
    free: "Switch for free",
    done: `Your ${job.offer} is changed`,
  };
  const words = { ...job.checkout, ...(leaving && changing) };
  const client = useChainClient();
  const reason = obstacle && reasonsIn(job)[obstacle];
  const ref = useAccessRef(access.id);
  const { account, connect } = useWallet();
  const back = useReturn(access.id);
  const money = useMoney(currency);
  const isPriceRead = useCurrencyReading(currency) !== "outage";
  const style = useReceiptStyle(quote);
  const balance = useBalance(currency).data;
  // A change of role first returns what is left of a stream.
  const returned =
    leaving && sameAddress(leaving.terms.currency, currency) ? leaving.state.held : 0n;
  const proofFault = useProofFault(account && { ...ref, account }, offer, {
    currency,
    amount: total - returned,
  });

  if (!account) {
    return (
      <div className="flex flex-col gap-3">
        <Button size="lg" fullWidth onClick={connect} disabledReason={reason}>
          {words.connect}
        </Button>
        {!reason && <PasskeyButtons />}
      </div>
    );
  }

  const canAsk = !leaving && number === 0;
  const hasAsked = holdings[0]?.status === "requested" && holdings[0].role === offer.role;
  if (obstacle === "needsApproval" && canAsk && !hasAsked)
    return <AskAction {...{ access, offer, form, quote, answers, formFault }} account={account} />;

  const describe = async (): Promise<Call[]> => {
    // A plan that starts later runs beside the old one, which then no longer renews.
    const replaced = change?.startTime === undefined ? leaving : undefined;
    const own = leaving && !replaced ? findFreeNumber({ ...ref, holdings }) : number;
    await form.picked?.confirm?.();
    await answers.save(own ?? 0);
    const old = leaving && (await getStandingOrder(client, { ...ref, connection: leaving }));
    const whole = { ...ref, ...order, offer, vacate };
    // With no number a join can carry a permit, which saves a token's approval.
    const isAlone = own === 0 && holdings.every(({ status }) => status !== "open");
    const standing = renewal?.isOn && {
      amount: form.price,
      periods: renewal.periods,
      replaces: old,
    };
    const calls = [
      claim && (await claim(account)),
      ...(await stopOtherPlanOrders(client, { ...ref, account, number: own, offer })),
      replaced
        ? changeRole({ ...whole, number: own })
        : join(isAlone ? whole : { ...whole, number: own }),
      standing && {
        ...(await planStandingOrder(client, { ...ref, ...standing, account, number: own, offer })),
        ifDeclined: WONT_RENEW,
      },
    ].filter((call) => !!call);
    return inOneTransaction(ref.contracts, calls);
  };
  function goOn(): void {
    forgetKeptForms("role", "quantity", "picked");
    const { url } = back;
    if (!url) return window.scrollTo({ top: 0 });
    const hasNews = findWrite(`join-${access.id}`)?.doneMessage === WONT_RENEW;
    setTimeout(() => location.assign(url), hasNews ? READING_MS : 0);
  }
  const shortfall =
    money &&
    balance !== undefined &&
    balance < total &&
    `You have ${money(balance)}. Add ${money(total - balance)} to your wallet.`;
  const blocked = obstacle === "needsApproval" && !canAsk ? reasonsIn(job).invitationOnly : reason;
  const paid = money && isPriceRead ? `Pay ${money(total, style)}` : "Pay";
  return (
    <>
      {!blocked && !form.fault && <AddMoney currency={currency} amount={total} />}
      <WriteButton
        {...LOOK}
        id={`join-${access.id}`}
        label={words.button}
        doneMessage={words.done}
        call={describe}
        disabledReason={blocked || formFault || shortfall || proofFault}
        onSuccess={goOn}
      >
        {form.picker && !form.picked?.order ? words.button : total === 0n ? words.free : paid}
      </WriteButton>
    </>
  );
}
