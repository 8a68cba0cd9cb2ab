import type { Access } from "@/lib/access/types";

const TITLES = {
  join: { first: "Join", again: "Join again", more: "Add a connection" },
  stay: { first: "Book", again: "Book again", more: "Book other dates" },
  tickets: { first: "Tickets", again: "Tickets", more: "Get more tickets" },
};

/** What the checkout is called for a newcomer, for a past member, and for a present one. */
export function titleOfCheckout({ roles }: Access, occasion: keyof typeof TITLES.join): string {
  const offered = roles.filter(({ isRetired }) => !isRetired);
  const all = (kind: "stay" | "date"): boolean =>
    offered.length > 0 && offered.every(({ options }) => options?.[kind]);
  return TITLES[all("stay") ? "stay" : all("date") ? "tickets" : "join"][occasion];
}
