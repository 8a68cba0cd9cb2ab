import type { JobPages } from "@/components/access/jobPages";
import { onDemand } from "@/components/access/tab";

export const STAY_PAGES: JobPages = {
  top: { calendar: "Calendar", members: "Guests", overview: "Earnings", roles: "Rates" },
  tabs: [
    {
      value: "calendar",
      label: "Calendar",
      Panel: onDemand(async () => (await import("@/components/stays/CalendarTab")).CalendarTab),
    },
  ],
  slots: {
    zoneChange: onDemand(
      async () => (await import("@/components/stays/StayZoneChange")).StayZoneChange,
    ),
  },
  pass: "withDoor",
  Picker: onDemand(async () => (await import("@/components/stays/StayPicker")).StayPicker),
};
