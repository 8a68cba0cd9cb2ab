import { isAddressEqual, type Address } from "viem";

import { decodeProofs, decodeState, decodeStatus, registryOf } from "@/lib/access/codec";
import { previewConnection, type Preview } from "@/lib/access/preview";
import type { ConnectionRef, ConnectionStatus, ProofSet } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Fee } from "@/lib/modules/types";
import { decodeTerms, getTurn, type Terms } from "@/lib/trust/models";
import { turnOf } from "@/lib/trust/turn";
import type { ConnectionState, Turn } from "@/lib/trust/types";

/** An account's latest request or connection, with the deadlines up to `asOf` applied. */
export interface Connection {
  account: Address;
  asOf: bigint;
  /** What a settlement at `asOf` would record, so "expired" even if nobody has closed it yet. */
  status: ConnectionStatus;
  role: number;
  /** Terms, proofs, fees and the fungible flag are the ones that the connection pinned. */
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
  /** Time paid for under the terms before a renewal, as stored. `state` starts at its end. */
  earlier?: { terms: Terms; state: ConnectionState };
}

/** Undefined if the account has never asked or joined. `now` defaults to the latest block's time. */
export async function getConnection(
  client: ChainReader,
  { now, ...ref }: ConnectionRef & { now?: bigint },
): Promise<Connection | undefined> {
  const { contracts, accessId, account } = ref;
  const block = await client.getBlock();
  const asOf = now !== undefined && now > block.timestamp ? now : block.timestamp;
  const at = { ...registryOf(contracts), blockNumber: block.number };
  const stored = await client.readContract({
    ...at,
    functionName: "getConnection",
    args: [accessId, account],
  });
  const { role, version, earlierVersion, fees, cover, feeBase } = stored;
  const recorded = decodeStatus(stored.status);
  if (recorded === "none") return undefined;

  const readTerms = async (of: number): Promise<{ terms: Terms; proofs: ProofSet }> => {
    const args = [accessId, role, of] as const;
    const [terms, proofs] = await client.readContract({ ...at, functionName: "getTerms", args });
    return { terms: decodeTerms(contracts, terms), proofs: decodeProofs(proofs) };
  };
  const isActive = recorded === "open" || stored.state.held > 0n;
  const settling = { ...ref, action: "settle", now: asOf, blockNumber: block.number } as const;
  const [pinned, earlier, unsettled, roles, access, offer] = await Promise.all([
    readTerms(version),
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
    asOf,
    status,
    role,
    fees,
    state,
    unsettled,
    cover,
    feeBase,
    isFungible: stored.fungible && !isStillFixed,
    hasCurrentTerms: recorded === "requested" ? stored.requestValid : isPinnedCurrent,
    turn: isActive ? getTurn(pinned.terms, { state, isOpen, cover, now: asOf }) : turnOf("done"),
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
