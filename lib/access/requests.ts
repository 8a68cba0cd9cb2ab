// Answering requests to join.
import type { Address, PublicClient } from "viem";

import { decodeStatus, registryOf } from "@/lib/access/codec";
import { invite } from "@/lib/access/manage";
import { INVITE_BATCH_SIZE, type AccessRef, type ConnectionRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import { inBatches } from "@/lib/tx/batches";

export interface JoinRequest {
  account: Address;
  role: number;
}

/** The fewest calls that approve each request for the role that it asks for. */
export function approveRequests({
  requests,
  ...ref
}: AccessRef & { requests: readonly JoinRequest[] }): Call[] {
  return [...new Set(requests.map(({ role }) => role))].flatMap((role) => {
    const askers = requests.filter((one) => one.role === role).map(({ account }) => account);
    return inBatches(askers, INVITE_BATCH_SIZE).map((accounts) =>
      invite({ ...ref, role, accounts }),
    );
  });
}

/** A request is "void" once anything that it pinned has changed, and "gone" if it is one no more. */
export async function getRequestState(
  client: PublicClient,
  { contracts, accessId, account }: ConnectionRef,
): Promise<"valid" | "void" | "gone"> {
  const { status, requestValid } = await client.readContract({
    ...registryOf(contracts),
    functionName: "getConnection",
    args: [accessId, account],
  });
  if (decodeStatus(status) !== "requested") return "gone";
  return requestValid ? "valid" : "void";
}

/**
 * Drops an account's request and invitations, as that account or as the holder.
 * Unlike `disconnect`, it fails if the account has joined meanwhile.
 */
export function dropRequest({ contracts, accessId, account }: ConnectionRef): Call {
  const args = [accessId, account] as const;
  return describeCall({ ...registryOf(contracts), functionName: "dropRequest", args });
}
