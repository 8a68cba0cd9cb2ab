import { type ComponentProps, type ComponentType, useState } from "react";

import type { Picked, PickerProps } from "@/components/access/jobPages";
import {
  type Booking,
  type BookingField,
  findBookingFault,
} from "@/components/checkout/BookingField";
import type { JoinProps } from "@/components/checkout/types";
import { pagesOf } from "@/components/jobs/pages";
import type { Reduction } from "@/components/terms/Receipt";
import { useAccessRef } from "@/hooks/access/useAccess";
import { type Prepay, usePrepay } from "@/hooks/access/usePrepay";
import { useKeptForm } from "@/hooks/browser/useRemembered";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { type RenewalChoice, useRenewalChoice } from "@/hooks/connections/useRenewalChoice";
import { type Discounting, useDiscount } from "@/hooks/discounts/useDiscount";
import { useServices } from "@/hooks/health/useServices";
import { needsInvitationEachTerm } from "@/lib/access/extend";
import type { JoinOrder } from "@/lib/access/join";
import { isBooking } from "@/lib/access/options";
import { countRoom, countSeatsLeft } from "@/lib/access/seats";
import type { Offer, Role } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { jobOfRole } from "@/lib/jobs/jobs";
import { type PlanChange, quotePlanChange } from "@/lib/sales/plans";
import { viewOf } from "@/lib/terms/views";
import { getEntryTerms } from "@/lib/trust/models";

/** What a buyer chooses at checkout. A part that the role does not have is undefined. */
export interface OrderForm {
  order: Pick<JoinOrder, "amount" | "quantity" | "startTime" | "endTime" | "code">;
  /** The price of all the seats or what is prepaid, before `reductions`. */
  price: bigint;
  reductions: Reduction[];
  /** What is wrong or missing. */
  fault: string | false | undefined;
  now: bigint;
  seats: { quantity: number; most: number; choose: (quantity: number) => void };
  prepay: Prepay | undefined;
  start: ComponentProps<typeof BookingField> | undefined;
  /** The job's own fields, and what they have given. */
  picker: { Picker: ComponentType<PickerProps>; props: PickerProps } | undefined;
  picked: Picked | undefined;
  discount: Discounting | undefined;
  renewal: RenewalChoice | undefined;
  change: PlanChange | undefined;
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
  const [wanted, choose] = useKeptForm("quantity", 1);
  const quantity = Math.max(Math.min(wanted, most), 1);
  const left = countSeatsLeft(access, role);

  const request = holdings[0]?.status === "requested" ? holdings[0].state.start : 0n;
  const asked = request > now ? request : undefined;
  const { Picker } = pagesOf(jobOfRole(offer));
  const [given, onPick] = useState<Picked>();
  const picked = Picker && given;
  const picker = Picker && {
    Picker,
    props: { accessId: access.id, offer, quantity, asked, onPick },
  };
  const [chosen, onChange] = useState<Booking>();
  const booking = chosen ?? { isLater: asked !== undefined, time: asked };
  const start =
    maxAdvance > 0n && !isBooking(options) && !options?.plan
      ? { value: booking, onChange, now, maxAdvance }
      : undefined;

  const ref = useAccessRef(access.id);
  const isPlanChange = options?.plan && leaving?.options?.plan;
  const change = useChainRead(
    ["planChange", access.id, leaving?.account, leaving?.number, offer.role],
    isPlanChange &&
      (async (client) =>
        quotePlanChange(client, {
          ...ref,
          connection: leaving,
          offer,
          now: (await getChainHead(client)).now,
        })),
  ).data;
  const { credit = 0n, startTime: changesAt } = change ?? {};

  const price =
    (isPrepaid ? prepay.amount : picked?.order?.amount) ??
    getEntryTerms(terms).price * BigInt(quantity);
  const discount = useDiscount({
    accessId: access.id,
    offer,
    price,
    quantity,
    takesTrial: !leaving,
  });
  const reductions = [
    { label: "Trial", amount: discount?.trialOff ?? 0n },
    { label: "Code", amount: discount?.codeOff ?? 0n },
    { label: "Unused time of your plan", amount: credit },
  ].filter(({ amount }) => amount > 0n);
  const amount = reductions.reduce((left, off) => left - off.amount, price);
  const choice = useRenewalChoice(offer);
  const renewal = needsInvitationEachTerm(access, role) ? undefined : choice;
  const isAsking = useServices() === undefined && options?.plan;

  return {
    ...{ now, start, picker, picked, price, reductions, discount, renewal, change },
    seats: { quantity, most, choose },
    prepay: isPrepaid ? prepay : undefined,
    order: {
      ...(quantity > 1 && { quantity }),
      ...(start && booking.isLater && { startTime: booking.time }),
      ...(changesAt !== undefined && { startTime: changesAt }),
      ...picked?.order,
      amount: amount > 0n ? amount : 0n,
      code: discount?.code,
    },
    fault:
      ((discount?.isChecking || isAsking || (isPlanChange && !change)) &&
        "Working out the price.") ||
      (amount < 0n &&
        "Your unused time is worth more than this costs. Change plan when less is left.") ||
      (quantity > Math.max(left, 1) &&
        `There ${left === 1 ? "is" : "are"} only ${left} left. Choose fewer.`) ||
      (isPrepaid && prepay.amount === undefined && "Enter an amount to prepay.") ||
      (start && findBookingFault(booking, now, maxAdvance)) ||
      (picker && (picked ? picked.fault : "Loading the choices.")),
  };
}
