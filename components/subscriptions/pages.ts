import type { JobPages } from "@/components/access/jobPages";
import { onDemand } from "@/components/access/tab";

export const SUBSCRIPTION_PAGES: JobPages = {
  top: { members: "Subscribers", overview: "Earnings", roles: "Plans", posts: "Posts" },
  slots: {
    buyers: onDemand(
      async () => (await import("@/components/subscriptions/SubscribersTab")).SubscribersTab,
    ),
  },
  alsoFor: ({ roles }) => roles.some(({ terms }) => terms.model === "stream"),
  pass: "withDoor",
};
