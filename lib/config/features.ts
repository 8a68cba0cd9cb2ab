// What a deployment's contracts can do. docs/compatibility.md says what follows for each release.
import type { Contracts } from "@/lib/config/deployment";

/** A deployment's file tells its generation, by a contract that earlier ones lack. */
export type Generation = Pick<Contracts, "StayCalendar">;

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
} as const;

export type Feature = keyof typeof SINCE;

export function supports(contracts: Generation, feature: Feature): boolean {
  return (contracts.StayCalendar ? 2 : 1) >= SINCE[feature];
}

export function requireSupport(contracts: Generation, feature: Feature): void {
  if (supports(contracts, feature)) return;
  throw new RangeError("The first release's registry has no options, hand-overs or signed calls.");
}
