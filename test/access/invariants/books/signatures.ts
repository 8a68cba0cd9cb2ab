// A signature is plain data here: who `signer` is, and the `domain` fields that it got wrong.
import { ETH, NOBODY } from "../world";
import { add, need, note, payCaller } from "./ledger";

export const isSignedBy = ({ signer, domain }, account) => signer === account && !domain;

export const needSigned = (signature, account) =>
  need(isSignedBy(signature, account), "the signature is foreign", "InvalidSignature");

function needFree(books, account, nonce) {
  const state = books.nonces[account]?.[nonce];
  need(state !== "used", "the signature was used", "SignatureUsed");
  need(state !== "cancelled", "the signature was cancelled", "SignatureCancelled");
}

export function spendNonce(books, account, { nonce, deadline }, next = "used") {
  need(books.now <= deadline, "the signature has expired", "SignatureExpired");
  needFree(books, account, nonce);
  (books.nonces[account] ??= {})[nonce] = next;
}

export const payerOf = ({ from, message }) =>
  message.currency === ETH || message.payer === NOBODY ? from : message.payer;

/** Enters a call as its account's, and bills the payer. */
export function relay(books, { from, inner, message, signature, funding }) {
  const { account, currency, maxCost } = message;
  if (from !== account) needSigned(signature, account);
  spendNonce(books, account, message);
  const payer = (books.last.payer = payerOf({ from, message }));
  inner.enter(books);
  note(books, `signed ${inner.fn.replace(/Connections?$/, "")}`);

  const { cost } = books.last;
  need(
    cost === 0n || books.last.currency === currency,
    "it is in another currency",
    "OtherCurrency",
  );
  need(cost <= maxCost, "the call costs too much", "CostAboveLimit");
  if (currency === ETH) {
    add(books.wallets, from, ETH, cost - maxCost);
    return payCaller(books, from, ETH, maxCost - cost);
  }
  if (cost === 0n) return;
  const isThirdParty = payer !== account && payer !== from;
  if (isThirdParty) needFree(books, payer, message.nonce);
  if (funding.method === "authorization") {
    need(!funding.isLifted, "the authorisation is another call's", "AuthorizationIsForAnotherCall");
    need(funding.signer === payer, "the payer has not authorised it");
  } else if (isThirdParty) {
    need(isSignedBy(funding, payer), "the payer has not signed", "InvalidSignature");
    spendNonce(books, payer, message);
  }
  note(books, `paid by ${funding.method}`);
  note(
    books,
    `paid by ${isThirdParty ? "a third party" : payer === account ? "the signer" : "the sender"}`,
  );
}
