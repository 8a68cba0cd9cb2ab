import type { RoleOptions } from "@/lib/access/options";

const WORDS = {
  join: {
    first: "Join",
    again: "Join again",
    more: "Add a connection",
    change: "Change role",
    button: "Join",
    connect: "Connect to join",
    free: "Join for free",
    done: "You have joined",
  },
  stay: {
    first: "Book",
    again: "Book again",
    more: "Book other dates",
    change: "Change role",
    button: "Book",
    connect: "Connect to book",
    free: "Book for free",
    done: "You have booked",
  },
  date: {
    first: "Tickets",
    again: "Tickets",
    more: "Get more tickets",
    change: "Change role",
    button: "Get tickets",
    connect: "Connect to get tickets",
    free: "Get free tickets",
    done: "You are going",
  },
  plan: {
    first: "Subscribe",
    again: "Subscribe again",
    more: "Add a connection",
    change: "Change plan",
    button: "Subscribe",
    connect: "Connect to subscribe",
    free: "Start for free",
    done: "You have subscribed",
  },
};

export type CheckoutWords = typeof WORDS.join;

/** The checkout's words for these roles: a job's own, if they are all of one kind. */
export function wordsOf(
  roles: readonly { options?: RoleOptions; isRetired?: boolean }[],
): CheckoutWords {
  const offered = roles.filter(({ isRetired }) => !isRetired);
  const kind = (["stay", "date", "plan"] as const).find(
    (name) => offered.length > 0 && offered.every(({ options }) => options?.[name]),
  );
  return WORDS[kind ?? "join"];
}

/** The same for a member who leaves one connection for another. */
export function wordsOfChange(words: CheckoutWords): CheckoutWords {
  return {
    ...words,
    button: words.change,
    free: "Switch for free",
    done: words === WORDS.plan ? "Your plan is changed" : "Your role is changed",
  };
}
