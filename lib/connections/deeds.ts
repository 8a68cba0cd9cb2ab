// What can be done to a connection. This mirrors the checks in Extending.sol and AccessOrders.sol.
import type { Connection } from "@/lib/access/connection";
import { awaitsInvitation, isByInvitation, needsInvitationEachTerm } from "@/lib/access/extend";
import { isBooking } from "@/lib/access/options";
import { findRolesToChangeTo } from "@/lib/access/seats";
import type { Access, AccessContracts, Role } from "@/lib/access/types";
import type { State } from "@/lib/connections/state";
import { takesOrders, type OrderObstacle, type StandingOrder } from "@/lib/sales/orders";
import { getEntryTerms, type Terms } from "@/lib/trust/models";
import type { Move, Party } from "@/lib/trust/types";

/** A connection with all that bears on it. */
export interface Reading {
  contracts: AccessContracts;
  access: Pick<Access, "holder" | "settings" | "roles">;
  connection: Connection;
  /** All of the account's connections to the access. */
  holdings: readonly Connection[];
  order: StandingOrder | undefined;
}

export type Deed =
  | Move
  | ("topUp" | "renew" | "leave" | "remove" | "changeRole")
  | ("setOrder" | "stopOrder" | "carryOutOrder");

/** What is offered to each party, and to an onlooker. */
export type Deeds = Record<Party | "anyone", readonly Deed[]>;

export type RenewalObstacle = OrderObstacle | "invitation" | "retired";

type Known = State & { obstacle: RenewalObstacle | undefined; isChanging: boolean; now: bigint };

export function deedsOf(reading: Reading, known: Known): Deeds {
  const { contracts, access, connection, holdings, order } = reading;
  const { terms, turn, sale, isFungible, hasCurrentTerms } = connection;
  const role = access.roles.find(({ id, isRetired }) => id === connection.role && !isRetired);
  const canEnd = known.isLive && isFungible;
  // More of a plan that another follows would be paid for twice.
  const goesOn = known.isLive && known.name !== "followed" && !sale?.isEscrowed && hasTerm(terms);
  const offered = goesOn && role && canFollowOn(reading, role) ? role : undefined;
  const topUp = offered && terms.model === "stream" && hasCurrentTerms;

  const anyone = pick({ settle: isDecided(reading), topUp: topUp && isFungible });
  const { unsettled } = connection;
  const isOver = unsettled && !known.isLive && (turn.phase === "done" || unsettled.toHolder > 0n);
  const member = pick({
    topUp,
    renew:
      offered &&
      !topUp &&
      mayCarryOver(reading, offered) &&
      !awaitsInvitation(contracts, access, connection),
    setOrder:
      offered && takesOrders(contracts, offered) && !needsInvitationEachTerm(access, offered),
    carryOutOrder:
      order && !known.obstacle && known.name !== "followed" && known.now >= order.dueFrom,
    stopOrder: order,
    // A change gives one seat and shows no refund, so it is not for several seats or a booking.
    changeRole:
      canEnd &&
      !known.isChanging &&
      connection.quantity === 1 &&
      !sale?.isEscrowed &&
      findRolesToChangeTo(access.roles, holdings, connection).length > 0,
    leave: canEnd,
    settle: isDecided(reading),
  });
  const holder = pick({ remove: canEnd, settle: isOver && !anyone.includes("settle") });
  return {
    anyone,
    member: [...member, ...turn.moves.member],
    holder: [...anyone, ...holder, ...turn.moves.holder],
    agent: [...anyone, ...turn.moves.agent],
  };
}

export function findObstacle(reading: Reading): RenewalObstacle | undefined {
  const { contracts, access, connection, order } = reading;
  const role = access.roles.find(({ id, isRetired }) => id === connection.role && !isRetired);
  if (!order) return undefined;
  if (!role) return "retired";
  // One that has ended joins again, as a newcomer does.
  const isShutOut =
    connection.status === "open"
      ? awaitsInvitation(contracts, access, connection)
      : access.settings.accessibility === "private" ||
        (isByInvitation(access, role) && !connection.isInvited);
  return isShutOut ? "invitation" : order.obstacle;
}

/** Whether time has decided where some money or cover goes. What merely flows or ends, the holder collects in bulk. */
function isDecided({ connection }: Reading): boolean {
  const { unsettled, terms, turn, cover, sale } = connection;
  if (!unsettled) return false;
  if (unsettled.toMember > 0n) return true;
  const freesCover = cover > 0n && terms.model === "operator" && turn.phase !== "held";
  const hasDeadlines = ["stages", "deposit", "operator"].includes(terms.model) && !sale?.isEscrowed;
  return freesCover || (hasDeadlines && unsettled.toHolder + unsettled.coverToHolder > 0n);
}

/** Whether terms sell time of which there can be more. */
export function hasTerm(terms: Terms): boolean {
  return terms.model === "stream" || (terms.model === "oneTime" && terms.duration > 0n);
}

function canFollowOn({ connection }: Reading, { terms, options }: Role): boolean {
  const isTimed = terms.model === "stream" || terms.model === "oneTime";
  return isTimed && !isBooking(options) && connection.quantity <= (options?.maxQuantity ?? 1);
}

/** New terms, or the full price after a discount, follow only on terms that have begun. */
function mayCarryOver({ connection }: Reading, role: Role): boolean {
  const { hasCurrentTerms, sale, quantity, state, asOf } = connection;
  const isDiscounted = sale && sale.price !== getEntryTerms(role.terms).price * BigInt(quantity);
  return (hasCurrentTerms && !isDiscounted) || state.start <= asOf;
}

function pick(deeds: Partial<Record<Deed, unknown>>): Deed[] {
  return (Object.keys(deeds) as Deed[]).filter((deed) => deeds[deed]);
}
