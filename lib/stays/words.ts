import type { JobWords } from "@/lib/access/words";

export const STAY_WORDS: JobWords = {
  seller: "host",
  buyer: "guest",
  purchase: "booking",
  offer: "rate",
  place: "place",
  over: "ended",
  bought: "booked",
  history: { join: "Booked", leave: "Cancelled" },
  full: "It is fully booked.",
  checkout: {
    first: "Book",
    again: "Book again",
    more: "Book other dates",
    button: "Book",
    connect: "Connect to book",
    free: "Book for free",
    done: "You have booked",
  },
};
