import { need } from "./ledger";
import { priceOf, securityDeposit } from "./sales";

/** Refuses options that do not fit a role's terms. */
export function checkOptions(books, { terms, options }) {
  const { maxQuantity, transferable, takesCodes, date, stay } = options;
  const fits = (isValid) => need(isValid, "the options do not fit the terms");
  const isOneTime = terms.model === "oneTime";
  const hasPlainPrice = isOneTime || securityDeposit(terms) > 0n;

  fits(maxQuantity === 1n || hasPlainPrice || terms.model === "stream");
  fits(!takesCodes || hasPlainPrice);
  fits(!transferable || (isOneTime && !stay));
  fits(!options.plan || (isOneTime && terms.duration > 0n && !date && !stay));
  if (stay) fits(hasPlainPrice && terms.duration > 0n && priceOf(terms) % stay.shortest === 0n);
  if (!date) return;
  fits(isOneTime && terms.duration === date.endsAt - date.startsAt);
  need(books.now < date.endsAt, "the date is past");
}
