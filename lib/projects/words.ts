import type { JobWords } from "@/lib/access/words";

export const PROJECT_WORDS: JobWords = {
  seller: "freelancer",
  buyer: "client",
  purchase: "project",
  offer: "package",
  place: "place",
  over: "ended",
  bought: "started",
  history: { join: "Started", leave: "Left" },
  full: "The freelancer is fully booked. Try again later.",
  checkout: {
    first: "Start the project",
    again: "Start another project",
    more: "Start another project",
    button: "Start",
    connect: "Connect to start",
    free: "Start for free",
    done: "The project has started",
  },
};
