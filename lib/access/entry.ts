// The registry's entry checks, worked out beforehand so that a page can say what is in the way.
import type { Address, PublicClient } from "viem";

import { getFreeBond } from "@/lib/access/bonds";
import type { Connection } from "@/lib/access/connection";
import { getEligibility, type Eligibility } from "@/lib/access/eligibility";
import { findLapsed } from "@/lib/access/roster";
import type { Access, AccessContracts, Offer } from "@/lib/access/types";
import { sameAddress } from "@/lib/addresses/address";
import { getEntryTerms } from "@/lib/trust/models";
import { getCover } from "@/lib/trust/operator";

export interface EntryRequest {
  contracts: AccessContracts;
  access: Access;
  offer: Offer;
  now: bigint;
  account?: Address;
  /** The account's latest. If it is open, the entry is a change of role. */
  connection?: Connection;
}

export type Obstacle =
  | "private"
  | "unsettled"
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
  vacate: Address | undefined;
}

export async function getEntry(client: PublicClient, request: EntryRequest): Promise<Entry> {
  const { contracts, access, offer, now, account, connection } = request;
  const ref = { contracts, accessId: access.id };
  const role = access.roles.find(({ id }) => id === offer.role);
  const { accessibility, maxConnections } = access.settings;
  const isSwitch = connection?.status === "open";

  const isRoleFull = Boolean(role?.maxConnections && role.connections >= role.maxConnections);
  const isFull =
    isRoleFull || (maxConnections > 0 && access.connections - Number(isSwitch) >= maxConnections);
  const [eligibility, vacate, isCovered] = await Promise.all([
    account && getEligibility(client, { ...ref, account, role: offer.role }),
    isFull
      ? findLapsed(client, { ...ref, now, ...(isRoleFull && { role: offer.role }) })
      : undefined,
    hasCover(client, request),
  ]);

  const { agent } = getEntryTerms(offer.terms);
  const lacksInvitation = eligibility?.isInvited === false && !sameAddress(account, access.holder);
  // A stream's balance comes back on leaving. Any other held money stays, and blocks a new start.
  const staysHeld = connection?.terms.model !== "stream" && Boolean(connection?.state.held);
  const checks: [Obstacle, boolean][] = [
    ["private", accessibility === "private"],
    ["unsettled", staysHeld],
    ["isAgent", sameAddress(account, agent)],
    ["holderIsAgent", sameAddress(access.holder, agent)],
    ["module", eligibility?.refusingModule !== undefined],
    ["proofs", eligibility?.passesProofs === false],
    ["invitationOnly", lacksInvitation && role?.invitationOnly === true],
    ["needsApproval", lacksInvitation && accessibility === "protected"],
    ["awaitsOperator", offer.awaitsOperator],
    ["noCover", !isCovered],
    ["full", isFull && !vacate],
  ];
  return { obstacle: checks.find(([, applies]) => applies)?.[0], eligibility, vacate };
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
