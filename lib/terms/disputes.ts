// The words that models 3 and 4 share.
import { afterFees, partsToHolder } from "@/lib/terms/arriving";
import { giveUpOption } from "@/lib/terms/giveUp";
import type { MoveOption, Naming, Rule, Scene, Wait } from "@/lib/terms/types";
import { formatBps, formatDuration } from "@/lib/text/format";
import { getDispute, type DisputeTerms } from "@/lib/trust/disputes";
import { BASIS_POINTS, type Move } from "@/lib/trust/types";
import type { FlowPart } from "@/lib/ui/types";

function describeFallback({ fallbackToMemberBps: share }: DisputeTerms, name: Naming): string {
  if (share === 0n) return `all of it goes to ${name("holder")}`;
  if (share === BASIS_POINTS) return `all of it goes to ${name("member")}`;
  return `${formatBps(share)} goes to ${name("member")} and the rest to ${name("holder")}`;
}

export function disputeRule(terms: DisputeTerms, seller: string): Rule {
  const asMember: Naming = (party) => (party === "member" ? "you" : `the ${seller}`);
  const ruling = terms.arbiter
    ? `, or the arbiter rules for a fee of ${formatBps(terms.arbiterFeeBps)}`
    : "";
  return {
    title: "If you disagree",
    text: `A dispute freezes the money until you agree on a split${ruling}. After ${formatDuration(terms.disputeWindow)}, ${describeFallback(terms, asMember)}.`,
  };
}

export function disputeWait(terms: DisputeTerms, name: Naming): Wait {
  const task = name("agent") === "you" ? "rule on the dispute" : "resolve the dispute";
  return { task, onSilence: describeFallback(terms, name) };
}

/** The standing offers, for a timeline. */
export function describeOffers(terms: DisputeTerms, scene: Scene): string {
  const { connection, name, money } = scene;
  const { amount, memberOffer, holderOffer } = getDispute(terms, connection.state);
  const offers = [["member", memberOffer] as const, ["holder", holderOffer] as const].flatMap(
    ([party, offer]) =>
      offer === undefined
        ? []
        : `Offer from ${name(party)}: ${money(offer)} to ${name("member")}, ${money(amount - offer)} to ${name("holder")}${afterFees(scene, amount - offer)}.`,
  );
  return offers.join(" ") || "Nobody has offered a split yet.";
}

export function disputeOption(
  terms: DisputeTerms,
  { connection, name, words, money }: Scene,
): MoveOption {
  const ways = terms.arbiter ? "you agree on a split or the arbiter rules" : "you agree on a split";
  return {
    move: "dispute",
    label: "Open a dispute",
    explanation: `This freezes ${money(connection.state.held)} until ${ways}. After ${formatDuration(terms.disputeWindow)}, ${describeFallback(terms, name)}. The ${words.purchase} ends with the dispute.`,
    doneMessage: "The dispute is open",
  };
}

/** The moves inside an open dispute. */
export function optionsInDispute(terms: DisputeTerms, move: Move, scene: Scene): MoveOption[] {
  const { connection, viewer, name, money } = scene;
  const { amount, memberOffer, holderOffer, arbiterFee } = getDispute(terms, connection.state);
  const splitting = (max: bigint, rest: FlowPart[] = []): MoveOption["input"] => ({
    label: viewer === "member" ? "Your part" : `The ${scene.words.buyer}'s part`,
    min: 0n,
    max,
    outcome: (part) => [
      { label: `To ${name("member")}`, amount: part, tone: "good" },
      ...partsToHolder(scene, max - part),
      ...rest,
    ],
  });

  const standing = viewer === "member" ? holderOffer : memberOffer;
  if (move === "accept" && standing !== undefined) {
    const explanation = `${money(standing)} goes to ${name("member")} and ${money(amount - standing)} to ${name("holder")}${afterFees(scene, amount - standing)}. This is final.`;
    const doneMessage = "The dispute is resolved";
    return [{ move, label: "Accept the offer", explanation, doneMessage, amount: standing }];
  }
  if (move === "offer") {
    const explanation = `Say how to divide ${money(amount)}. The other side can accept it until you offer another split.`;
    const doneMessage = "Your offer is made";
    return [{ move, label: "Offer a split", explanation, doneMessage, input: splitting(amount) }];
  }
  if (move === "rule") {
    const explanation = `Divide ${money(amount)}, less your fee of ${money(arbiterFee)}. Your ruling is final.`;
    const fee: FlowPart = { label: "Your fee", amount: arbiterFee, tone: "neutral" };
    const input = splitting(amount - arbiterFee, [fee]);
    return [{ move, label: "Give a ruling", explanation, doneMessage: "You have ruled", input }];
  }
  return [giveUpOption(scene, "That ends the dispute.")];
}
