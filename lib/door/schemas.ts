import { getAddress } from "viem";
import { z } from "zod";

import type { Sold } from "@/lib/access/job";
import { MAX_ROLE_ID } from "@/lib/access/types";
import { PASS_FAULTS } from "@/lib/guard/pass";
import { address, hex, listOf, seconds } from "@/lib/http/schemas";
import { personSchema } from "@/lib/people/schemas";
import { answerSchema, answerSetSchema } from "@/lib/questions/schemas";

export const doorPostSchema = z.object({
  as: z.enum(["holder", "staff"]),
  /** Whether a ticket that has been let in gets a no. */
  oneEntry: z.boolean(),
});
/** One yes at the door. The first release recorded no role and no doorkeeper, so those can be null. */
const checkInSchema = z.object({
  /** Later check-ins have higher ids. */
  id: z.int(),
  account: address,
  at: seconds,
  /** 1 for the account's first check-in. */
  visit: z.int(),
  role: z.int().nullable(),
  /** The holder or the member of staff who checked the pass. */
  doorkeeper: address.nullable(),
  /** Their name on the staff list then. Empty for all but the holder who wrote it. */
  doorkeeperName: z.string(),
  /** The ticket, as "12-3", if a door with no network let it in after another had. */
  repeats: z.string().optional(),
});
export type CheckIn = z.infer<typeof checkInSchema>;

/** Latest first. */
export const checkInPageSchema = listOf(checkInSchema).extend({ hasNext: z.boolean() });
export type CheckInPage = z.infer<typeof checkInPageSchema>;

export const seatSchema = z.object({ serial: z.int(), seat: z.int() });

/** When a ticket was first let in, and by whom. */
const ticketEntrySchema = checkInSchema
  .pick({ account: true, at: true, doorkeeper: true, doorkeeperName: true })
  .extend(seatSchema.shape);
export type TicketEntry = z.infer<typeof ticketEntrySchema>;

export const guestDetailsSchema = z.object({
  people: z.array(personSchema),
  answers: z.array(answerSetSchema),
  entries: z.array(ticketEntrySchema),
});
export type GuestDetails = z.infer<typeof guestDetailsSchema>;

const STANDING_FAULTS = ["notMember", "notStarted", "ended", "proofsFail"] as const;
export type StandingFault = (typeof STANDING_FAULTS)[number];

const TICKET_FAULTS = ["unknownTicket", "voidTicket", "usedTicket"] as const;

export const doorVerdictSchema = z.object({
  admitted: z.boolean(),
  reason: z.enum(["connected", ...PASS_FAULTS, ...STANDING_FAULTS, ...TICKET_FAULTS]),
  /** Null unless the pass itself is good. */
  account: address.nullable(),
  /** As the guest gave it, if they did. */
  name: z.string().optional(),
  role: z.int().nullable(),
  until: seconds.nullable(),
  /** Each connection that lets the account in. `role` and `until` are the first one's. */
  connections: z.array(z.object({ role: z.int(), quantity: z.int(), until: seconds.nullable() })),
  /** The times that this account was let in before, at any of the access's doors. */
  earlier: z.object({ count: z.int(), lastAt: seconds }).nullable(),
  /** The ticket that was judged, with its entry before this scan. `earlier` is then null. */
  ticket: seatSchema.extend({ entered: ticketEntrySchema.nullable() }).optional(),
  /** What the guest answered at checkout. It takes the right to people. */
  answers: z.array(answerSchema).optional(),
});
export type DoorVerdict = z.infer<typeof doorVerdictSchema>;
export type DoorReason = DoorVerdict["reason"];

/** A ticket, or a connection that has none. */
const listedGuestSchema = z.object({
  account: address,
  name: z.string(),
  role: z.int(),
  start: seconds,
  end: seconds,
  ticket: seatSchema.optional(),
  /** Of the ticket's code, which can't be worked out from it. */
  hash: hex.optional(),
  enteredAt: seconds.optional(),
});
export type ListedGuest = z.infer<typeof listedGuestSchema>;

/** All that a door needs to go on with no network. */
export const doorListSchema = z.object({
  title: z.string(),
  roles: z.array(z.object({ id: z.int(), name: z.string(), sold: z.custom<Sold>() })),
  oneEntry: z.boolean(),
  /** Whom it was given to. */
  keeper: address,
  /** The chain's time. */
  now: seconds,
  guests: z.array(listedGuestSchema),
});
export type DoorList = z.infer<typeof doorListSchema>;

/** Someone whom a door let in from its list. `ticket` is there if the door took it for unused. */
export const lateEntrySchema = z.object({
  scan: z.uuid(),
  account: address.transform((text) => getAddress(text)),
  role: z.int().min(1).max(MAX_ROLE_ID),
  at: seconds.min(0),
  ticket: z.object({ serial: z.int().min(0), seat: z.int32().min(0) }).optional(),
});
export type LateEntry = z.infer<typeof lateEntrySchema>;
