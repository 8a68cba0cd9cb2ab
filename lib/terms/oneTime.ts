import type { JobWords } from "@/lib/access/words";
import { paidOutright } from "@/lib/terms/badFaith";
import { spanOf } from "@/lib/terms/span";
import type { ModelView } from "@/lib/terms/types";
import { formatDuration, formatPeriod } from "@/lib/text/format";
import type { OneTimeTerms } from "@/lib/trust/oneTime";

const lasting = (duration: bigint): string =>
  duration === 0n ? "for ever" : `for ${formatDuration(duration)}`;

export const oneTimeView = ({ seller, buyer }: JobWords): ModelView<OneTimeTerms> => ({
  price: ({ price, duration }, money) =>
    `${price === 0n ? "Free" : money(price)} ${lasting(duration)}`,

  headline({ price, duration }, money) {
    const deal = `${price === 0n ? "Join for free" : `Pay ${money(price)} once`}, and you're in ${lasting(duration)}.`;
    return duration === 0n ? deal : `${deal} It renews only if you choose to.`;
  },

  paymentLabel: () => "Price",

  flow: ({ price }) =>
    price === 0n ? [] : [{ label: `To the ${seller}, at once`, amount: price }],

  rules: ({ price }) =>
    price === 0n
      ? []
      : [
          {
            title: `If the ${seller} goes silent`,
            text: "Your access runs on. Nothing is held back, so the contract can't refund you.",
          },
        ],

  badFaith: (_terms, money, amount) => paidOutright(amount, money, { seller, buyer }),
  onLeaving: ({ price }) =>
    price === 0n ? "You owe nothing." : `What you paid stays with the ${seller}.`,

  standing: (_terms, scene) => ({ flow: [], timeline: spanOf(scene) }),
});

const planPrice: ModelView<OneTimeTerms>["price"] = ({ price, duration }, money) =>
  price === 0n ? "Free" : `${money(price)} ${formatPeriod(duration)}`;

/** One-time terms that are sold as a subscription. */
export const planView = (words: JobWords): ModelView<OneTimeTerms> => ({
  ...oneTimeView(words),
  price: planPrice,
  headline: (terms, money) =>
    terms.price === 0n
      ? `It is free for ${formatDuration(terms.duration)}.`
      : `Pay ${planPrice(terms, money)}. Stop any time, and keep what you have paid for.`,
});
