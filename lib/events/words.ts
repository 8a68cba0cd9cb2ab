import type { JobWords } from "@/lib/access/words";

export const EVENT_WORDS: JobWords = {
  seller: "organiser",
  buyer: "guest",
  purchase: "order",
  offer: "ticket type",
  place: "ticket",
  over: "ended",
  bought: "a place at",
  history: { join: "Ordered", leave: "Cancelled" },
  full: "Sold out.",
  checkout: {
    first: "Tickets",
    again: "Tickets",
    more: "Get more tickets",
    button: "Get tickets",
    connect: "Connect to get tickets",
    free: "Get free tickets",
    done: "You are going",
  },
};
