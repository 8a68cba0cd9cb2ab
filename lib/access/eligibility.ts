import { zeroAddress, type Address } from "viem";

import { decodeRoleBits, registryOf } from "@/lib/access/codec";
import type { AccessRef, ConnectionRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";

export interface Eligibility {
  /** Whether enough of the role's proofs pass. */
  passesProofs: boolean;
  /** For each proof in order: the balance or count that it found, or 1 for a yes. */
  proofs: readonly { passed: boolean; found: bigint }[];
  /** The first module that keeps the account out. */
  refusingModule: Address | undefined;
  /** Whether the holder has invited or approved the account for this role. */
  isInvited: boolean;
}

/** How an account stands with a role's entry checks. Accessibility and caps are in `getAccess`. */
export async function getEligibility(
  client: ChainReader,
  { contracts, accessId, account, role }: ConnectionRef & { role: number },
): Promise<Eligibility> {
  const registry = registryOf(contracts);
  const who = [accessId, account] as const;
  const [[passesProofs, passed, found], module, [invitedTo = []]] = await Promise.all([
    client.readContract({ ...registry, functionName: "checkProofs", args: [...who, role] }),
    client.readContract({ ...registry, functionName: "refusingModule", args: who }),
    getInvitations(client, { contracts, accessId, accounts: [account] }),
  ]);
  return {
    passesProofs,
    proofs: found.map((amount, index) => ({ passed: passed[index] === true, found: amount })),
    refusingModule: module === zeroAddress ? undefined : module,
    isInvited: invitedTo.includes(role),
  };
}

/** For each account, the roles that it has an unused invitation to. */
export async function getInvitations(
  client: ChainReader,
  { contracts, accessId, accounts }: AccessRef & { accounts: readonly Address[] },
): Promise<number[][]> {
  const roles = await client.readContract({
    ...registryOf(contracts),
    functionName: "invitationsOf",
    args: [accessId, accounts],
  });
  return roles.map(decodeRoleBits);
}
