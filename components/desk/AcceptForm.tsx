"use client";

import { useState, type ReactNode } from "react";

import { TermsSummary } from "@/components/terms/TermsSummary";
import { TermsWarnings } from "@/components/terms/TermsWarnings";
import { AmountField } from "@/components/ui/AmountField";
import { ChangedTermsNotice } from "@/components/ui/ChangedTermsNotice";
import { Detail, Details } from "@/components/ui/Details";
import { Disclosure } from "@/components/ui/Disclosure";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useSeenOffer } from "@/hooks/access/useSeenOffer";
import { useAmount } from "@/hooks/money/useAmount";
import { useMoney } from "@/hooks/money/useMoney";
import { acceptTerms } from "@/lib/access/bonds";
import type { Offer } from "@/lib/access/types";
import { formatBps, formatCount, formatDuration, type Money } from "@/lib/text/format";
import { getCover, type OperatorTerms } from "@/lib/trust/operator";

interface AcceptFormProps {
  accessId: bigint;
  offer: Offer;
  onDone: () => void;
}

/** What an operator takes on, and the most of their bond that it may tie up. */
export function AcceptForm({ accessId, offer, onDone }: AcceptFormProps): ReactNode {
  const { terms, isFungible } = offer;
  const ref = useAccessRef(accessId);
  const money = useMoney(terms.currency);
  const seen = useSeenOffer(offer);
  const [text, setText] = useState("");
  const entered = useAmount(text, terms.currency);

  const cover = terms.model === "operator" ? getCover(terms) : undefined;
  const coverLimit = cover === 0n ? 0n : entered;
  const room =
    cover && coverLimit !== undefined
      ? ` That is enough for ${formatCount(coverLimit / cover, "member")} at a time.`
      : "";

  return (
    <form className="space-y-5">
      {terms.model === "operator" ? (
        money && <Duties terms={terms} money={money} />
      ) : (
        <Notice tone="warn">
          This model&apos;s contract could pay out your bond, up to the limit that you set.
        </Notice>
      )}
      <TermsWarnings terms={terms} isFungible />
      <Disclosure summary="The terms, as a member sees them">
        <TermsSummary terms={terms} isFungible={isFungible} warnings={false} />
      </Disclosure>
      {cover !== 0n && (
        <AmountField
          label="Cover limit"
          hint={`The most of your bond that these terms may reserve.${room}`}
          currency={terms.currency}
          value={text}
          onChange={setText}
        />
      )}
      <ChangedTermsNotice {...seen} />
      <WriteButton
        id={`accept-${accessId}-${offer.role}`}
        type="submit"
        label="Accept these terms"
        doneMessage="You have accepted the terms"
        fullWidth
        call={() => acceptTerms({ ...ref, offer, coverLimit: coverLimit ?? 0n })}
        disabledReason={seen.problem || (coverLimit === undefined && "Enter a limit.")}
        onSuccess={onDone}
      />
    </form>
  );
}

function Duties({ terms, money }: { terms: OperatorTerms; money: Money }): ReactNode {
  const cover = getCover(terms);
  return (
    <Details>
      <Detail label="Each member pays">
        {money(terms.price)} for {formatDuration(terms.duration)}
      </Detail>
      <Detail label="Your commission">
        {formatBps(terms.commissionBps)} of what the holder gets
      </Detail>
      <Detail label="Reserved from your bond">{money(cover)} for each member</Detail>
      <Detail
        label="You must pay it all out"
        hint={`If you don't, the member gets back what is left${cover > 0n ? ", and the holder gets your cover, up to that amount" : ""}.`}
      >
        within {formatDuration(terms.decisionWindow)} of the end
      </Detail>
    </Details>
  );
}
