import { zeroAddress, type Address } from "viem";

import { decodeRoleBits, registryOf } from "@/lib/access/codec";
import { currencyOfProof } from "@/lib/access/proofCurrency";
import type { AccessRef, ConnectionRef, CurrencyAmount, ProofSet } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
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

/**
 * How much more an account needs, so that continuous proofs that it passes now still pass once it
 * has paid. 0 if they would.
 */
export function findProofShortfall(
  { list, required, continuous }: ProofSet,
  eligibility: Eligibility | undefined,
  payment: CurrencyAmount,
): bigint {
  if (!continuous || !eligibility?.passesProofs) return 0n;
  const gaps = list.flatMap((proof, index) => {
    const result = eligibility.proofs[index];
    const isSpent =
      proof.kind !== "backing" && sameAddress(currencyOfProof(proof), payment.currency);
    if (result && isSpent) return [proof.minimum + payment.amount - result.found];
    return result?.passed ? [0n] : [];
  });
  const gap = gaps.sort((a, b) => Number(a - b))[(required || list.length) - 1] ?? 0n;
  return gap > 0n ? gap : 0n;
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
