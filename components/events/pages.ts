import type { JobPages } from "@/components/access/jobPages";
import { onDemand } from "@/components/access/tab";

export const EVENT_PAGES: JobPages = {
  top: { members: "Guests", overview: "Earnings", roles: "Tickets", door: "Door" },
  slots: {
    purchase: onDemand(async () => (await import("@/components/events/TicketsCard")).TicketsCard),
    buyers: onDemand(async () => (await import("@/components/events/EventCards")).EventCards),
    door: onDemand(async () => (await import("@/components/events/OneEntry")).OneEntry),
    zoneChange: onDemand(
      async () => (await import("@/components/events/EventZoneChange")).EventZoneChange,
    ),
  },
  pass: "never",
};
