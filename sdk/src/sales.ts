export { fundCall } from "@/lib/relay/fundCall";
export { cancelSignature, relayCall } from "@/lib/relay/relayCall";
export { signCall } from "@/lib/relay/signCall";
export type { FundingMethod, SignedCall } from "@/lib/relay/types";
export { acceptHandOver, claimHandOver, signHandOver, type HandOver } from "@/lib/sales/handOver";
export type { EventDate, RefundStep, RoleOptions, Stay } from "@/lib/access/options";
export {
  getAvailability,
  getSeasons,
  setBlocked,
  setPlaces,
  setSeasons,
  statusOfUnit,
  type Availability,
  type Season,
} from "@/lib/sales/calendar";
export { planStay, withSeason } from "@/lib/sales/stayPrices";
export { nightsBetween, placeOf, slotsOn, timesOf, type Place, type Span } from "@/lib/sales/units";
export { cancelEvent, listEvents, moveEvent, moveWholeEvent } from "@/lib/sales/events";
export {
  claimTicket,
  getLinkState,
  readTicketLink,
  signTicketLink,
  type TicketLink,
} from "@/lib/events/link";

export {
  deriveCodeKey,
  getDiscount,
  quoteCode,
  setDiscount,
  signCode,
  trialKey,
  type Discount,
} from "@/lib/sales/codes";
export {
  carryOutStandingOrder,
  carryOutStandingOrders,
  getStandingOrder,
  planStandingOrder,
  stopOtherPlanOrders,
  stopStandingOrder,
  type StandingOrder,
} from "@/lib/sales/orders";
export { quotePlanChange, type PlanChange } from "@/lib/sales/plans";

export { inOneTransaction } from "@/lib/access/multicall";
export { supports, type Feature } from "@/lib/config/features";
export {
  claimInvitationLink,
  createInvitationLinks,
  getInvitationLinks,
  inviteByLinks,
  withdrawInvitationLinks,
  type InvitationLink,
  type InvitationLinkState,
} from "@/lib/sales/invitationLinks";

export { createBadge, getBadge } from "@/lib/sales/badges";
export { sendFunds } from "@/lib/money/sendFunds";
export { callAsOwner } from "@/lib/safe/safe";
