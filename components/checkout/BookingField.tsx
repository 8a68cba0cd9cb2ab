import type { ReactNode } from "react";

import { Checkbox } from "@/components/ui/Checkbox";
import { DateTimeField } from "@/components/ui/DateTimeField";
import { formatDuration } from "@/lib/text/format";

export interface Booking {
  isLater: boolean;
  time?: bigint;
}

interface BookingFieldProps {
  value: Booking;
  onChange: (booking: Booking) => void;
  now: bigint;
  maxAdvance: bigint;
}

export function findBookingFault(
  { isLater, time }: Booking,
  now: bigint,
  maxAdvance: bigint,
): string | undefined {
  const isValid = !isLater || (time !== undefined && time > now && time <= now + maxAdvance);
  return isValid ? undefined : `Pick a start within the next ${formatDuration(maxAdvance, 2)}.`;
}

export function BookingField({ value, onChange, now, maxAdvance }: BookingFieldProps): ReactNode {
  return (
    <div className="space-y-3">
      <Checkbox
        label="Start later"
        hint={`Book up to ${formatDuration(maxAdvance, 2)} ahead. You pay now, and your place is kept.`}
        checked={value.isLater}
        onChange={(isLater) => onChange({ ...value, isLater })}
      />
      {value.isLater && (
        <DateTimeField
          label="Start"
          value={value.time}
          min={now}
          max={now + maxAdvance}
          onChange={(time) => onChange({ isLater: true, time })}
        />
      )}
    </div>
  );
}
