import type { JobWords } from "@/lib/access/words";

export const SUBSCRIPTION_WORDS: JobWords = {
  seller: "seller",
  buyer: "subscriber",
  purchase: "subscription",
  offer: "plan",
  place: "place",
  over: "ended",
  bought: "subscribed to",
  history: { join: "Subscribed", leave: "Left" },
  full: "It is full. Try again when a place is free.",
  checkout: {
    first: "Subscribe",
    again: "Subscribe again",
    more: "Add a subscription",
    button: "Subscribe",
    connect: "Connect to subscribe",
    free: "Start for free",
    done: "You have subscribed",
  },
};
