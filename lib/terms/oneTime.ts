import { paidOutright } from "@/lib/terms/badFaith";
import { spanOf } from "@/lib/terms/span";
import type { ModelView } from "@/lib/terms/types";
import { formatDuration, formatPeriod } from "@/lib/text/format";
import type { OneTimeTerms } from "@/lib/trust/oneTime";

const lasting = (duration: bigint): string =>
  duration === 0n ? "for ever" : `for ${formatDuration(duration)}`;

export const oneTimeView: ModelView<OneTimeTerms> = {
  price: ({ price, duration }, money) =>
    `${price === 0n ? "Free" : money(price)} ${lasting(duration)}`,

  headline({ price, duration }, money) {
    const deal = `${price === 0n ? "Join for free" : `Pay ${money(price)} once`}, and you're in ${lasting(duration)}.`;
    return duration === 0n ? deal : `${deal} It renews only if you choose to.`;
  },

  paymentLabel: () => "Price",

  flow: ({ price }) => (price === 0n ? [] : [{ label: "To the holder, at once", amount: price }]),

  rules: ({ price }) =>
    price === 0n
      ? []
      : [
          {
            title: "If the holder goes silent",
            text: "Your access runs on. Nothing is held back, so the contract can't refund you.",
          },
        ],

  badFaith: (_terms, money, amount) => paidOutright(amount, money),
  onLeaving: ({ price }) =>
    price === 0n ? "You owe nothing." : "What you paid stays with the holder.",

  extension: ({ duration }) => (duration === 0n ? undefined : "renew"),

  standing: (_terms, scene) => ({ flow: [], timeline: spanOf(scene) }),
};

/** One-time terms that are sold as a subscription. */
export const planView: ModelView<OneTimeTerms> = {
  ...oneTimeView,
  price: ({ price, duration }, money) =>
    price === 0n ? "Free" : `${money(price)} ${formatPeriod(duration)}`,
  headline: (terms, money) =>
    `${terms.price === 0n ? "It is free" : `Pay ${planView.price(terms, money)}`}. Stop any time, and keep what you have paid for.`,
};
