import { defineErrors } from "@/lib/errors/catalogue";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";

/** Signed calls, and the signatures of hand-overs. */
export const relayErrors = defineErrors(accessRegistryAbi, {
  InvalidSignature: ([signer], f) =>
    `This was not signed by ${f.address(signer)} for this registry and network. Sign it again.`,
  SignatureExpired: ([deadline], f) => `The signature expired on ${f.time(deadline)}. Sign again.`,
  SignatureUsed: "This signature has been used already, and works only once.",
  SignatureCancelled: "The signer has cancelled this signature, so it no longer works.",
  AuthorizationIsForAnotherCall:
    "The payment was authorised for another order, so nothing was paid. Authorise this one.",
  CallAfterPayment:
    "In one signed call, only a standing order can follow a payment. Send the rest by itself.",
  PermitFailed: "The token did not take your permission to spend, so nothing was paid. Try again.",
  NestedSignedCall:
    "This can't run inside a signed call. Send it by itself, from a wallet that can pay its fee.",
});
