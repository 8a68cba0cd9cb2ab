// The sentences that several models have on acting in bad faith.
import type { JobWords } from "@/lib/access/words";
import type { BadFaith } from "@/lib/terms/types";
import { formatDuration, type Money } from "@/lib/text/format";
import type { DisputeTerms } from "@/lib/trust/disputes";
import { BASIS_POINTS } from "@/lib/trust/types";

type Sides = Pick<JobWords, "seller" | "buyer">;

export const holderIsSafe = (buyer: string): string =>
  `A ${buyer} acting in bad faith could take nothing from you, since they pay first.`;

/** For money that is the holder's whatever they do for it. */
export function paidOutright(amount: bigint, money: Money, { seller, buyer }: Sides): BadFaith {
  return {
    member:
      amount === 0n
        ? `You pay nothing, so the ${seller} could take nothing.`
        : `Acting in bad faith, the ${seller} could keep your ${money(amount)} and give you nothing for it.`,
    holder: holderIsSafe(buyer),
  };
}

/** For `held` money that one side can dispute, beside what the holder gets `outright`. */
export function disputable(
  stakes: { outright: bigint; held: bigint; dueTo: "member" | "holder"; disputes: DisputeTerms },
  money: Money,
  { seller, buyer }: Sides,
): BadFaith {
  const { outright, held, dueTo, disputes } = stakes;
  const toMember = (held * disputes.fallbackToMemberBps) / BASIS_POINTS;
  const unless = disputes.arbiter ? ", if the arbiter sides with them" : "";
  // With no arbiter, a side that holds out gets its share of the fallback. Silence gives away all.
  const ofHolder = outright + (disputes.arbiter || dueTo === "holder" ? held : held - toMember);
  const ofMember = disputes.arbiter ? held : toMember;
  const guard =
    disputes.arbiter && dueTo === "holder"
      ? ", if you miss your review or the arbiter sides with them"
      : unless;
  return {
    member: `Acting in bad faith, the ${seller} could take at most ${money(ofHolder)} for nothing${guard}.`,
    holder:
      dueTo === "member"
        ? `A ${buyer} acting in bad faith could do damage and still get back ${ofMember === held ? "all" : money(ofMember)} of the deposit${unless}.`
        : ofMember === 0n
          ? `A ${buyer} acting in bad faith could hold up ${money(held)} for ${formatDuration(disputes.reviewWindow + disputes.disputeWindow)}, but take none of it.`
          : `A ${buyer} acting in bad faith could keep your work and take back at most ${money(ofMember)}${unless}.`,
  };
}
