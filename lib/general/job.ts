import type { Job } from "@/lib/access/job";
import { PLAIN_WORDS } from "@/lib/access/words";
import { MODEL_LABELS } from "@/lib/terms/labels";
import { formatCount } from "@/lib/text/format";

export const GENERAL: Job = {
  name: "general",
  sells: () => true,
  words: PLAIN_WORDS,
  form: "oneTime",
  kind: "Others",
  invitation: "Sell anything else",
  badge: ({ model }) => MODEL_LABELS[model],
  crowd: (seats) => `${formatCount(seats, "seat")} taken`,
};
