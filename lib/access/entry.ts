// The registry's entry checks, worked out beforehand so that a page can say what is in the way.
import type { Address, PublicClient } from "viem";

import { getFreeBond } from "@/lib/access/bonds";
import type { Connection } from "@/lib/access/connection";
import { getEligibility, type Eligibility } from "@/lib/access/eligibility";
import { findLapsedConnection, type RosterEntry } from "@/lib/access/roster";
import { findFreeNumber } from "@/lib/access/seats";
import type { Access, AccessContracts, Offer } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { supports } from "@/lib/config/features";
import { getEntryTerms } from "@/lib/trust/models";
import { getCover } from "@/lib/trust/operator";

export interface EntryRequest {
  contracts: AccessContracts;
  access: Access;
  offer: Offer;
  now: bigint;
  account?: Address;
  /** All of the account's connections. */
  holdings: readonly Connection[];
  /** For a change of role: the one that it ends. */
  leaving?: Connection;
  /** The join comes with an invitation link for this role. */
  hasLink?: boolean;
}

export type Obstacle =
  | "private"
  | "salesClosed"
  | "unsettled"
  | "noNumber"
  | "isAgent"
  | "holderIsAgent"
  | "module"
  | "proofs"
  | "invitationOnly"
  | "needsApproval"
  | "awaitsOperator"
  | "noCover"
  | "full";

export interface Entry {
  /** The first thing in the way, if any. */
  obstacle: Obstacle | undefined;
  eligibility: Eligibility | undefined;
  /** A lapsed connection whose seat the join frees. */
  vacate: RosterEntry | undefined;
  /** Which of the account's connections it would be. */
  number: number | undefined;
}

export async function getEntry(client: PublicClient, request: EntryRequest): Promise<Entry> {
  const { contracts, access, offer, now, account, holdings, leaving } = request;
  const ref = { contracts, accessId: access.id };
  const role = access.roles.find(({ id }) => id === offer.role);
  const { accessibility, maxConnections } = access.settings;
  const number = leaving?.number ?? findFreeNumber({ contracts, holdings });

  const isRoleFull = Boolean(role?.maxConnections && role.connections >= role.maxConnections);
  const isFull =
    isRoleFull ||
    (maxConnections > 0 && access.connections - (leaving?.quantity ?? 0) >= maxConnections);
  const [eligibility, vacate, isCovered] = await Promise.all([
    account && getEligibility(client, { ...ref, account, role: offer.role }),
    isFull
      ? findLapsedConnection(client, { ...ref, now, ...(isRoleFull && { role: offer.role }) })
      : undefined,
    hasCover(client, request),
  ]);

  const { agent } = getEntryTerms(offer.terms);
  const lacksInvitation =
    !request.hasLink && eligibility?.isInvited === false && !sameAddress(account, access.holder);
  // A stream's balance comes back on leaving. Any other held money or cover stays with its number.
  const staysHeld =
    leaving?.terms.model !== "stream" && Boolean(leaving?.state.held || leaving?.cover);
  const checks: [Obstacle, boolean][] = [
    ["private", accessibility === "private"],
    ["salesClosed", now >= (offer.options?.date?.salesCloseAt ?? Infinity)],
    [
      "unsettled",
      staysHeld || (number === undefined && !supports(contracts, "severalConnections")),
    ],
    ["noNumber", number === undefined],
    // Before all that someone could set right, only to find no seat.
    ["full", isFull && !vacate],
    ["isAgent", sameAddress(account, agent)],
    ["holderIsAgent", sameAddress(access.holder, agent)],
    ["module", eligibility?.refusingModule !== undefined],
    ["proofs", eligibility?.passesProofs === false],
    ["invitationOnly", lacksInvitation && role?.invitationOnly === true],
    ["needsApproval", lacksInvitation && accessibility === "protected"],
    ["awaitsOperator", offer.awaitsOperator],
    ["noCover", !isCovered],
  ];
  return { obstacle: checks.find(([, applies]) => applies)?.[0], eligibility, vacate, number };
}

async function hasCover(
  client: PublicClient,
  { contracts, offer }: EntryRequest,
): Promise<boolean> {
  const { terms, coverLimit, coverAtRisk } = offer;
  if (terms.model !== "operator") return true;
  const cover = getCover(terms);
  const free = await getFreeBond(client, { contracts, ...terms });
  return cover === 0n || (cover <= free && coverAtRisk + cover <= coverLimit);
}
