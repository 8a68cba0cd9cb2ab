import type { Job } from "@/lib/access/job";
import { STAY_WORDS } from "@/lib/stays/words";

export const STAYS: Job = {
  name: "stays",
  sells: ({ options }) => options?.stay,
  words: STAY_WORDS,
  form: "stay",
  kind: "Stays",
  invitation: "Let a place",
  badge: () => "Book dates",
};
