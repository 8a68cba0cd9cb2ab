import { defineErrors } from "@/lib/errors/catalogue";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { stayCalendarAbi } from "@/lib/generated/stayCalendar";

/** Quantities, dates, stays, codes and hand-overs. */
export const saleErrors = defineErrors([...accessRegistryAbi, ...stayCalendarAbi], {
  NoQuantity: "The quantity is 0. Choose at least one.",
  QuantityAboveLimit: ([quantity, limit]) =>
    `One purchase takes at most ${limit}, and this one is for ${quantity}. Choose fewer.`,
  AccountLimitReached: ([, , limit]) =>
    `An account can hold at most ${limit} in this role at once, and this would be more. Choose fewer, or another role.`,
  PriceAboveLimit: ([price, limit], f) =>
    `The price is ${f.amount(price)}, above the ${f.amount(limit)} that you agreed to, so nothing was paid. Check it and try again.`,
  OtherTimes: ([start, end], f) =>
    `This would run from ${f.time(start)} to ${f.time(end)}, which is not what you chose, so nothing was paid. Choose again.`,
  NotRenewable:
    "This can't be renewed: it is a ticket or a stay, or has no period. Buy another instead.",
  CreditAbovePrice: ([credit, price], f) =>
    `Your unused time is worth ${f.amount(credit)}, and the new price is only ${f.amount(price)}. Change plan when less is left, so that you lose none.`,
  NoPlanToFollow:
    "A plan starts now, or at the end of one that you have. If yours has just been renewed, check the new date and try again.",
  StandingOrderNeedsToken:
    "Only a token, such as USDC, can be paid automatically. Renew this by hand.",
  NoPeriods: "The number of renewals is 0. Choose at least one.",
  NoStandingOrder: "This doesn't renew automatically, or no longer does. Renew it by hand.",
  StandingOrderNotDue: ([dueFrom], f) =>
    `The next renewal is not due until ${f.time(dueFrom)}. Nothing was paid.`,
  TooLittleGas: "The transaction had too little gas for every renewal in it. Send it with more.",
  InvalidOptions: ([field]) =>
    `The role's option "${field}" is out of range, or doesn't fit its terms. Change it.`,

  SalesClosed: ([, , closedAt], f) => `Sales closed on ${f.time(closedAt)}. Nothing was paid.`,
  HasNoDate: ([, role]) => `Role ${role} has no date to cancel. Retire it instead.`,
  DateIsOver: "This role's event has ended or was cancelled. Add a new role for another date.",
  DateMovedTooClose: ([, earliest], f) =>
    `Buyers need time to ask for a refund, so the event can start no earlier than ${f.time(earliest)}. Choose a later start.`,

  InvalidCalendar: ([field]) => `The calendar's setting "${field}" is out of range. Change it.`,
  OtherUnit: ([unit], f) =>
    `This access's calendar counts in units of ${f.duration(unit)}, and all its roles share it. Use that unit.`,
  InvalidStayTimes: "Those are not times at which this place can be booked. Choose again.",
  StayTooShort: ([units, shortest]) =>
    `The shortest stay is ${shortest} nights or slots, and this one is ${units}. Choose a longer one.`,
  StayTooLong: ([units, longest]) =>
    `The longest stay is ${longest} nights or slots, and this one is ${units}. Choose a shorter one.`,
  StayInThePast: "That night or slot is past. Choose a later one.",
  UnitBlocked: "The holder has blocked one of those nights or slots. Choose others.",
  UnitTaken: "One of those nights or slots is taken, so nothing was paid. Choose others.",
  NotRegistry: "Only the registry can call that. Make a purchase there instead.",

  TakesNoCode: "This role takes no discount codes. Leave the code out.",
  UnknownCode: "That code is not valid for this role. Check how it is spelt.",
  CodeExpired: ([expiredAt], f) => `That code expired on ${f.time(expiredAt)}.`,
  CodeUsedUp: "That code has been used as often as it can be.",
  CodeAlreadyUsed: "This account has used that code or trial already. Each works once.",
  InvalidDiscount: ([field]) => `The code's setting "${field}" is out of range. Change it.`,

  NotTransferable: "The terms of this role don't allow handing it on.",
  HandOverIsStale: "The sender no longer has what they offered. Ask them to send it again.",
  NotTheReceiver: "This was offered to another account. Switch to that account.",
});
