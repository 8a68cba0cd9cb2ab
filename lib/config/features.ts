// What a deployment's contracts can do. docs/compatibility.md says what follows for each release.
import type { Contracts } from "@/lib/config/deployment";

/** A deployment's file tells its generation, by a contract that earlier ones lack. */
export type Generation = Pick<Contracts, "StayCalendar" | "AccessInvitations">;

/** The generation of contracts that brought each feature. */
const SINCE = {
  /** Several connections for an account, and the views that list them. */
  severalConnections: 2,
  /** Quantities, dates, stays, plans and codes. */
  options: 2,
  standingOrders: 2,
  handOvers: 2,
  signedCalls: 2,
  /** The most that a removal may cost, and the least that a leaver gets back. */
  exitLimits: 2,
  /** A record of what binds a wrapped NFT, which its metadata shows. */
  binding: 2,
  /** A free invitation covers one term, and a removal revokes the member's others. */
  strictInvitations: 2,

  invitationLinks: 3,
  /** Several calls, and their permits, in one transaction. */
  multicall: 3,
  /** A use of a code is one seat. */
  codesBySeat: 3,
  /** Seasons and codes for a sum stop when their role changes currency. */
  sumsKeepCurrency: 3,
  /** The registry itself stops an account's orders for its other plans. */
  oneOrderForPlans: 3,
  /** A standing order can be carried out by a signed call. */
  signedCarryOut: 3,
  /** A retired kind of ticket stays so when its event moves. */
  movesKeepRetired: 3,
  handOverRounds: 3,
} as const;

export type Feature = keyof typeof SINCE;

export function supports(contracts: Generation, feature: Feature): boolean {
  return generationOf(contracts) >= SINCE[feature];
}

export function requireSupport(contracts: Generation, feature: Feature): void {
  if (supports(contracts, feature)) return;
  throw new RangeError(
    SINCE[feature] === 2
      ? "The first release's registry has no options, hand-overs or signed calls."
      : `These contracts are too old for ${feature}. It needs a new deployment.`,
  );
}

function generationOf({ StayCalendar, AccessInvitations }: Generation): number {
  if (!StayCalendar) return 1;
  return AccessInvitations ? 3 : 2;
}
