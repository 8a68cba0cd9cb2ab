import { useState, type ComponentProps } from "react";

import {
  BookingField,
  findBookingFault,
  type Booking,
} from "@/components/access/join/BookingField";
import type { JoinProps } from "@/components/access/join/JoinSection";
import { viewOf } from "@/components/trust/views";
import { usePrepay, type Prepay } from "@/hooks/access/usePrepay";
import { useStayChoice, type StayChoice } from "@/hooks/stays/useStayChoice";
import { useChainTime } from "@/hooks/useChainTime";
import type { JoinOrder } from "@/lib/access/join";
import { countRoom, countSeatsLeft } from "@/lib/access/seats";
import type { Offer, Role } from "@/lib/access/types";
import { isBooking } from "@/lib/sales/options";
import { getEntryTerms } from "@/lib/trust/models";

/** What a buyer chooses at checkout. A part that the role does not have is undefined. */
export interface OrderForm {
  order: Pick<JoinOrder, "amount" | "quantity" | "startTime" | "endTime">;
  /** What is wrong or missing. */
  fault: string | false | undefined;
  now: bigint;
  seats: { quantity: number; most: number; choose: (quantity: number) => void };
  prepay: Prepay | undefined;
  start: ComponentProps<typeof BookingField> | undefined;
  stay: StayChoice | undefined;
}

export function useOrderForm({
  access,
  holdings,
  leaving,
  role,
  offer,
}: JoinProps & { role: Role; offer: Offer }): OrderForm {
  const { terms, options } = offer;
  const { maxAdvance } = getEntryTerms(terms);
  const now = useChainTime() ?? 0n;
  const isPrepaid = Boolean(viewOf(terms).prepay);
  const prepay = usePrepay(terms);

  const most =
    leaving || isPrepaid ? 1 : Math.min(options?.maxQuantity ?? 1, countRoom(role, holdings));
  const [wanted, choose] = useState(1);
  const quantity = Math.max(Math.min(wanted, most), 1);
  const left = countSeatsLeft(access, role);

  const request = holdings[0]?.status === "requested" ? holdings[0].state.start : 0n;
  const asked = request > now ? request : undefined;
  const stay = useStayChoice({ accessId: access.id, offer, quantity, asked });
  const [picked, onChange] = useState<Booking>();
  const booking = picked ?? { isLater: asked !== undefined, time: asked };
  const start =
    maxAdvance > 0n && !isBooking(options)
      ? { value: booking, onChange, now, maxAdvance }
      : undefined;

  return {
    ...{
      now,
      start,
      stay,
      seats: { quantity, most, choose },
      prepay: isPrepaid ? prepay : undefined,
    },
    order: {
      ...(quantity > 1 && { quantity }),
      ...(isPrepaid && { amount: prepay.amount }),
      ...(start && booking.isLater && { startTime: booking.time }),
      ...stay?.order,
    },
    fault:
      (quantity > Math.max(left, 1) &&
        `There ${left === 1 ? "is" : "are"} only ${left} left. Choose fewer.`) ||
      (isPrepaid && prepay.amount === undefined && "Enter an amount to prepay.") ||
      (start && findBookingFault(booking, now, maxAdvance)) ||
      (stay && (stay.fault ?? (!stay.order && "Choose your dates."))),
  };
}
