/** What one job calls things. Code below the jobs is handed these, and never asks which job it is. */
export interface JobWords {
  /** The holder and the member. Like the other nouns, they follow "a" or "the". */
  seller: string;
  buyer: string;
  /** A connection, a role and a seat. */
  purchase: string;
  offer: string;
  place: string;
  /** What a connection is once its time is up. */
  over: string;
  /** Goes between "You have" and the access's name. */
  bought: string;
  /** What a history calls the beginning of a purchase, and its buyer's ending it. */
  history: Record<"join" | "leave", string>;
  /** Why nobody else can buy. */
  full: string;
  /** The checkout's titles, by what the buyer has already, and its button. */
  checkout: Record<"first" | "again" | "more" | "button" | "connect" | "free" | "done", string>;
}

/** The protocol's own words, for an access that does none of the jobs. */
export const PLAIN_WORDS: JobWords = {
  seller: "holder",
  buyer: "member",
  purchase: "connection",
  offer: "role",
  place: "seat",
  over: "lapsed",
  bought: "joined",
  history: { join: "Joined", leave: "Left" },
  full: "Every seat is taken. Try again when one is free.",
  checkout: {
    first: "Join",
    again: "Join again",
    more: "Add a connection",
    button: "Join",
    connect: "Connect to join",
    free: "Join for free",
    done: "You have joined",
  },
};
