import type { JobWords } from "@/lib/access/words";
import { sameAddress } from "@/lib/chain/address";
import { holderIsSafe } from "@/lib/terms/badFaith";
import { spanOf } from "@/lib/terms/span";
import type { ModelView } from "@/lib/terms/types";
import { formatDuration, formatPeriod } from "@/lib/text/format";
import { getStreamBalance, getStreamTime, type StreamTerms } from "@/lib/trust/stream";
import type { ConnectionState } from "@/lib/trust/types";

interface Leg {
  terms: StreamTerms;
  state: ConnectionState;
}

function usedOf({ terms, state: { start, end } }: Leg, now: bigint): bigint {
  return now > start ? (terms.rate * ((now < end ? now : end) - start)) / terms.period : 0n;
}

export const streamView = ({ seller, buyer }: JobWords): ModelView<StreamTerms> => ({
  price: ({ rate, period }, money) => `${money(rate)} ${formatPeriod(period)}`,

  headline: ({ rate, period }, money) =>
    `Pay ${money(rate)} ${formatPeriod(period)}, by the second, from a balance that you prepay.`,

  paymentLabel: () => "Prepaid balance",

  flow: (_terms, amount) => [
    {
      label: "Held for you",
      amount,
      tone: "held",
      detail: `It flows to the ${seller} second by second. Until then it is yours.`,
    },
  ],

  rules: () => [
    {
      title: "If the balance runs out",
      text: "Your access ends, with no debt and no penalty. Top it up before then to stay in.",
    },
  ],

  badFaith: (_terms, money, amount) => ({
    member: `Acting in bad faith, the ${seller} could take only what flows while you stay, and at most the ${money(amount)} that you prepay.`,
    holder: holderIsSafe(buyer),
  }),
  onLeaving: () => "You get back what is left of your balance, at once and with nobody's approval.",

  prepay: (terms, amount) =>
    terms.rate === 0n ? "" : `That pays for ${formatDuration(getStreamTime(terms, amount), 2)}.`,

  standing(terms, scene) {
    const { connection, now, name } = scene;
    const { state, status } = connection;
    const timeline = spanOf(scene, "Runs out");
    if (status !== "open") return { flow: [], timeline };

    // After new terms are accepted, what was prepaid under the earlier ones flows first.
    const { earlier } = connection;
    const flows =
      earlier?.terms.model === "stream" && sameAddress(earlier.terms.currency, terms.currency);
    const legs = [...(flows ? [earlier as Leg] : []), { terms, state }];
    const sum = (of: (leg: Leg) => bigint): bigint => legs.reduce((all, leg) => all + of(leg), 0n);
    const running = legs.find((leg) => now < leg.state.end)?.terms ?? terms;
    return {
      timeline,
      perSecond: running.rate / running.period,
      flow: [
        { label: "Used so far", amount: sum((leg) => usedOf(leg, now)) },
        {
          label: "Balance left",
          amount: sum((leg) => getStreamBalance(leg.terms, leg.state, now)),
          tone: "held",
          detail: connection.isFungible && `Leaving returns it to ${name("member")}.`,
        },
      ],
    };
  },

  options: (_terms, move, { viewer }) => [
    viewer === "member"
      ? {
          move,
          label: "Give up the refund",
          explanation: `Your whole balance goes to the ${seller} now. You keep the time that it pays for, but leaving no longer returns it.`,
          doneMessage: `Your balance went to the ${seller}`,
        }
      : {
          move,
          label: "Give back what has flowed",
          explanation: `What has flowed since you last collected goes back to the ${buyer}. The stream runs on.`,
          doneMessage: `It went back to the ${buyer}`,
        },
  ],
});
