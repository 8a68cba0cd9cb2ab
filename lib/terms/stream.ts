import { HOLDER_IS_SAFE } from "@/lib/terms/badFaith";
import { spanOf } from "@/lib/terms/span";
import type { ModelView } from "@/lib/terms/types";
import { formatDuration, formatPeriod } from "@/lib/text/format";
import { getStreamBalance, getStreamTime, type StreamTerms } from "@/lib/trust/stream";

export const streamView: ModelView<StreamTerms> = {
  price: ({ rate, period }, money) => `${money(rate)} ${formatPeriod(period)}`,

  headline: ({ rate, period }, money) =>
    `Pay ${money(rate)} ${formatPeriod(period)}, by the second, from a balance that you prepay.`,

  paymentLabel: () => "Prepaid balance",

  flow: (_terms, amount) => [
    {
      label: "Held for you",
      amount,
      tone: "held",
      detail: "It flows to the holder second by second. Until then it is yours.",
    },
  ],

  rules: () => [
    {
      title: "If the balance runs out",
      text: "Your access ends, with no debt and no penalty. Top it up before then to stay in.",
    },
  ],

  badFaith: (_terms, money, amount) => ({
    member: `A holder acting in bad faith could take only what flows while you stay, and at most the ${money(amount)} that you prepay.`,
    holder: HOLDER_IS_SAFE,
  }),
  onLeaving: () => "You get back what is left of your balance, at once and with nobody's approval.",

  prepay: (terms, amount) =>
    terms.rate === 0n ? "" : `That pays for ${formatDuration(getStreamTime(terms, amount), 2)}.`,

  extension: () => "topUp",

  standing(terms, scene) {
    const { connection, now, name } = scene;
    const { state, status } = connection;
    const timeline = spanOf(scene, "Runs out");
    if (status !== "open") return { flow: [], timeline };

    const elapsed = now > state.start ? now - state.start : 0n;
    return {
      timeline,
      perSecond: terms.rate / terms.period,
      flow: [
        { label: "Used so far", amount: (terms.rate * elapsed) / terms.period },
        {
          label: "Balance left",
          amount: getStreamBalance(terms, state, now),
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
          explanation:
            "Your whole balance goes to the holder now. You keep the time that it pays for, but leaving no longer returns it.",
          doneMessage: "Your balance went to the holder",
        }
      : {
          move,
          label: "Give back what has flowed",
          explanation:
            "What has flowed since you last collected goes back to the member. The stream runs on.",
          doneMessage: "It went back to the member",
        },
  ],
};
