"use client";

import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useCurrency } from "@/hooks/money/useCurrency";
import { isBooking, type RoleOptions } from "@/lib/access/options";
import type { Terms } from "@/lib/trust/models";

/** What could surprise someone after paying. */
export function TermsWarnings({
  terms,
  options,
  isFungible,
}: {
  terms: Terms;
  options?: RoleOptions;
  isFungible: boolean;
}): ReactNode {
  const { data: currency, error } = useCurrency(terms.currency);
  const { seller } = useJobWords();
  return (
    <>
      {terms.model === "custom" && (
        <Notice tone="warn" title="Unknown trust model">
          Its contract can take no more than you pay, but it could keep all of that. Join only if
          you trust it: <AddressLabel address={terms.raw.model} full />
        </Notice>
      )}
      {(currency ? !currency.isKnown : error?.name === "NotATokenError") && (
        <Notice tone="warn" title="Unknown token">
          Anyone can give a token any name. Check that this is the one you mean:{" "}
          <AddressLabel address={terms.currency} full />
        </Notice>
      )}
      {!isFungible && !isBooking(options) && (
        <Notice tone="warn" title="This is final">
          Once you join, neither you nor the {seller} can cancel or change it. It ends only by its
          terms.
        </Notice>
      )}
    </>
  );
}
