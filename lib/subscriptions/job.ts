import type { Job } from "@/lib/access/job";
import { SUBSCRIPTION_WORDS } from "@/lib/subscriptions/words";
import { formatCount } from "@/lib/text/format";

export const SUBSCRIPTIONS: Job = {
  name: "subscriptions",
  sells: ({ options }) => options?.plan,
  words: SUBSCRIPTION_WORDS,
  form: "plan",
  kind: "Subscriptions",
  invitation: "Sell subscriptions",
  badge: () => "Subscription",
  // A subscription that has run out keeps its seat until it is closed, so these are not all current.
  crowd: (seats) => `${formatCount(seats, "has", "have")} subscribed`,
};
