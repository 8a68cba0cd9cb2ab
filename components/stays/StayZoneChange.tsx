import type { ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";

export function StayZoneChange(): ReactNode {
  return (
    <Notice tone="warn" title="Check-in and check-out follow the old zone for now">
      After you save this, edit each rate and save it again. Bookings that are made keep their
      moments.
    </Notice>
  );
}
