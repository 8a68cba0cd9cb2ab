// The fields that several trust models have.
import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { FieldReader } from "@/lib/forms/fieldReader";
import type { TermsContext } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { DAY } from "@/lib/text/format";
import type { DisputeTerms } from "@/lib/trust/disputes";

/** How long a connection that nobody can end may keep a wrapped NFT in the registry. */
export const MAX_WRAPPED_HOLD = 3_650n * DAY;

export const NFT_TRAP =
  "Nobody could end this, so your NFT would be locked in for over 10 years. Make it shorter, or let either side end a membership early.";

/** How long a payment lasts. */
export function readTerm(
  reader: FieldReader,
  duration: bigint | undefined,
  { locksNft }: TermsContext,
): bigint {
  const seconds = reader.duration("duration", duration);
  if (locksNft && seconds > MAX_WRAPPED_HOLD) reader.report("duration", NFT_TRAP);
  return seconds;
}

export interface BookingDraft {
  canBook: boolean;
  maxAdvance: bigint | undefined;
}

export function toBookingDraft(maxAdvance: bigint): BookingDraft {
  return { canBook: maxAdvance > 0n, maxAdvance: maxAdvance || 90n * DAY };
}

export function readBooking(reader: FieldReader, { canBook, maxAdvance }: BookingDraft): bigint {
  return canBook ? reader.duration("maxAdvance", maxAdvance) : 0n;
}

/** An operator or an arbiter. The registry lets neither party act as one. */
export function readAgent(
  reader: FieldReader,
  title: "operator" | "arbiter",
  text: string,
  { holder }: TermsContext,
): Address {
  const agent = reader.address(title, text, `Enter the ${title}'s address.`);
  if (sameAddress(agent, holder))
    reader.report(title, `You can't be the ${title} of your own access. Name someone else.`);
  return agent;
}

export interface DisputesDraft {
  reviewWindow: bigint | undefined;
  disputeWindow: bigint | undefined;
  /** Empty for none. */
  arbiter: string;
  arbiterFee: string;
  /** Empty for `usualFallback`. */
  fallbackToMember: string;
}

export const BLANK_DISPUTES: DisputesDraft = {
  reviewWindow: 3n * DAY,
  disputeWindow: 14n * DAY,
  arbiter: "",
  arbiterFee: "0",
  fallbackToMember: "",
};

export function toPercentText(bps: bigint): string {
  return toAmountText(bps, 2);
}

export function toDisputesDraft(terms: DisputeTerms): DisputesDraft {
  return {
    reviewWindow: terms.reviewWindow,
    disputeWindow: terms.disputeWindow,
    arbiter: terms.arbiter ?? "",
    arbiterFee: toPercentText(terms.arbiterFeeBps),
    fallbackToMember: toPercentText(terms.fallbackToMemberBps),
  };
}

/**
 * The member's share of a dispute that nobody settles, in percent. With no arbiter, any split would
 * pay whoever disputes, so the money stays with the side that it was due to.
 */
export function usualFallback({ arbiter }: DisputesDraft, dueTo: "member" | "holder"): string {
  if (arbiter.trim() !== "") return "50";
  return dueTo === "member" ? "100" : "0";
}

export function readDisputes(
  form: FieldReader,
  draft: DisputesDraft,
  context: TermsContext & { dueTo: "member" | "holder" },
): DisputeTerms {
  const reader = form.part("disputes");
  const hasArbiter = draft.arbiter.trim() !== "";
  return {
    reviewWindow: reader.window("reviewWindow", draft.reviewWindow),
    disputeWindow: reader.window("disputeWindow", draft.disputeWindow),
    ...(hasArbiter && { arbiter: readAgent(reader, "arbiter", draft.arbiter, context) }),
    arbiterFeeBps: hasArbiter
      ? reader.percent("arbiterFee", draft.arbiterFee, { isFee: true })
      : 0n,
    fallbackToMemberBps: reader.percent(
      "fallbackToMember",
      draft.fallbackToMember.trim() || usualFallback(draft, context.dueTo),
      {
        isFee: false,
      },
    ),
  };
}
