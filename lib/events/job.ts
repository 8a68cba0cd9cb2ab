import type { Job } from "@/lib/access/job";
import { EVENT_WORDS } from "@/lib/events/words";
import { formatCount, formatDate } from "@/lib/text/format";

export const EVENTS: Job = {
  name: "events",
  sells: ({ options }) => options?.date,
  words: EVENT_WORDS,
  form: "event",
  kind: "Events",
  invitation: "Sell tickets",
  badge: ({ options }, timeZone) => formatDate(options?.date?.startsAt ?? 0, timeZone),
  crowd: (seats) => formatCount(seats, "guest"),
};
