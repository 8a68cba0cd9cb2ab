import { isAddressEqual, type Address } from "viem";

import {
  decodeProofs,
  decodeRoleBits,
  decodeState,
  decodeStatus,
  registryOf,
} from "@/lib/access/codec";
import { decodeOptions, type RoleOptions } from "@/lib/access/options";
import { previewConnection, type Preview } from "@/lib/access/preview";
import { termsForSeats, type Sale } from "@/lib/access/sale";
import { getStored, listStored, type StoredConnection } from "@/lib/access/stored";
import type { AccessRef, ConnectionRef, ConnectionStatus, ProofSet } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Fee } from "@/lib/modules/types";
import { decodeTerms, getTurn, type Terms } from "@/lib/trust/models";
import { turnOf } from "@/lib/trust/turn";
import type { ConnectionState, Turn } from "@/lib/trust/types";

/** The latest request or connection under one number, with the deadlines up to `asOf` applied. */
export interface Connection {
  account: Address;
  /** Which of the account's connections to the access it is, from 0. */
  number: number;
  /** Its seats. */
  quantity: number;
  /** Only under a role with options. */
  sale?: Sale;
  /** The options that it pinned. A ticket's `state` has its event's newest date. */
  options?: RoleOptions;
  /** Only on an open ticket whose event has moved since it was sold: all of it comes back until the start. */
  hasMoved?: true;
  asOf: bigint;
  /** What a settlement at `asOf` would record, so "expired" even if nobody has closed it yet. */
  status: ConnectionStatus;
  role: number;
  /** Whether the account has an unused invitation to that role. */
  isInvited: boolean;
  /**
   * Terms, proofs, fees and the fungible flag are the ones that the connection pinned. The terms'
   * amounts are for all its seats, after any discount.
   */
  terms: Terms;
  proofs: ProofSet;
  fees: readonly Fee[];
  /** Also false while time that was paid for under earlier, non-fungible terms runs out. */
  isFungible: boolean;
  /** False once the holder has changed any of those: a request is void, and a top-up is refused. */
  hasCurrentTerms: boolean;
  state: ConnectionState;
  turn: Turn;
  /** What a settlement at `asOf` would pay out. Undefined if there is nothing left to settle. */
  unsettled: Preview | undefined;
  /** What is left of the operator's cover. */
  cover: bigint;
  /** All that has been paid and bore additive fees: the running total on which they round. */
  feeBase: bigint;
  /** Time paid for under the terms before a renewal, with no discount. `state` starts at its end. */
  earlier?: { terms: Terms; state: ConnectionState };
}

type Moment = Record<"blockNumber" | "asOf", bigint>;

/** Undefined if the account has never used the number. `now` defaults to the latest block's time. */
export async function getConnection(
  client: ChainReader,
  { now, ...ref }: ConnectionRef & { now?: bigint },
): Promise<Connection | undefined> {
  const at = { ...ref, ...(await getMoment(client, now)) };
  const stored = await getStored(client, at);
  return stored && describe(client, at, stored);
}

/** All of an account's connections to an access, ended ones too, by number and from one block. */
export async function getHoldings(
  client: ChainReader,
  { now, ...ref }: AccessRef & { account: Address; now?: bigint },
): Promise<Connection[]> {
  const at = { ...ref, ...(await getMoment(client, now)) };
  return Promise.all((await listStored(client, at)).map((stored) => describe(client, at, stored)));
}

async function getMoment(client: ChainReader, now = 0n): Promise<Moment> {
  const { number, timestamp } = await client.getBlock();
  return { blockNumber: number, asOf: now > timestamp ? now : timestamp };
}

async function describe(
  client: ChainReader,
  { asOf, ...ref }: ConnectionRef & Moment,
  stored: StoredConnection,
): Promise<Connection> {
  const { contracts, accessId, account, blockNumber } = ref;
  const at = { ...registryOf(contracts), blockNumber };
  const { number, quantity, sale, role, version, earlierVersion, fees, cover, feeBase } = stored;
  const recorded = decodeStatus(stored.status);

  const readTerms = async (
    of: number,
    sold?: Sale,
  ): Promise<{ terms: Terms; proofs: ProofSet }> => {
    const args = [accessId, role, of] as const;
    const [raw, proofs] = await client.readContract({ ...at, functionName: "getTerms", args });
    const terms = termsForSeats(contracts, decodeTerms(contracts, raw), { quantity, sale: sold });
    return { terms, proofs: decodeProofs(proofs) };
  };
  const isActive = recorded === "open" || stored.state.held > 0n || cover > 0n;
  const settling = { ...ref, number, action: "settle", now: asOf } as const;
  const [pinned, sold, earlier, unsettled, roles, access, offer] = await Promise.all([
    readTerms(version, sale),
    sale &&
      client.readContract({ ...at, functionName: "getOptions", args: [accessId, role, version] }),
    earlierVersion === 0 ? undefined : readTerms(earlierVersion),
    isActive ? unlessReverted(previewConnection(client, settling)) : undefined,
    client.readContract({ ...at, functionName: "getRoles", args: [accessId] }),
    unlessReverted(client.readContract({ ...at, functionName: "getAccess", args: [accessId] })),
    unlessReverted(
      client.readContract({ ...at, functionName: "getOffer", args: [accessId, role] }),
    ),
  ]);

  const state = unsettled?.state ?? decodeState(stored.state);
  const hasLapsed = recorded === "open" && asOf >= state.end;
  const status = hasLapsed ? (unsettled?.ending ?? "expired") : recorded;
  const isOpen = status === "open";
  const isStillFixed = earlierVersion !== 0 && !stored.earlierFungible && asOf < state.start;
  const isPinnedCurrent =
    roles.some((one) => one.config.id === role && one.version === version) &&
    access?.settings.fungibleConnections === stored.fungible &&
    offer !== undefined &&
    sameFees(offer.fees, fees);

  return {
    ...pinned,
    account,
    number,
    quantity,
    asOf,
    status,
    role,
    fees,
    state,
    unsettled,
    cover,
    feeBase,
    isInvited: decodeRoleBits(stored.invitations).includes(role),
    isFungible: stored.fungible && !isStillFixed,
    hasCurrentTerms: recorded === "requested" ? stored.requestValid : isPinnedCurrent,
    turn: isActive ? getTurn(pinned.terms, { state, isOpen, cover, now: asOf }) : turnOf("done"),
    ...(sold && { sale, options: decodeOptions(sold[0]) }),
    ...(isOpen && stored.moved && { hasMoved: true }),
    ...(earlier && { earlier: { terms: earlier.terms, state: decodeState(stored.earlier) } }),
  };
}

export function sameFee(a: Fee, b: Fee | undefined): boolean {
  return (
    a.amount === b?.amount &&
    a.additive === b.additive &&
    a.percent === b.percent &&
    isAddressEqual(a.recipient, b.recipient) &&
    isAddressEqual(a.currency, b.currency)
  );
}

function sameFees(these: readonly Fee[], those: readonly Fee[]): boolean {
  return these.length === those.length && these.every((fee, index) => sameFee(fee, those[index]));
}
