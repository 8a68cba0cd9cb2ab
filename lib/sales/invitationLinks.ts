// Invitations for people whose addresses nobody knows yet. A link's secret is a private key, which
// signs for the one account that claims it. IAccessInvitations.sol gives the rules.
import { isHex, zeroAddress, type Address, type Hex } from "viem";
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from "viem/accounts";

import { registryOf } from "@/lib/access/codec";
import type { AccessRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { requireSupport } from "@/lib/config/features";
import { INVITATION_TYPES, registryDomain } from "@/lib/relay/typedData";
import { describeListCall } from "@/lib/tx/batches";

export interface InvitationLink {
  /** For the link's fragment, which a browser sends to no server. Whoever has it can claim. */
  secret: Hex;
  /** What the chain knows the link by. */
  key: Address;
}

/** `unknown`: it was never issued, it was withdrawn, or the access has changed hands since. */
export type InvitationLinkState =
  | { status: "unknown" }
  | { status: "open"; role: number }
  | { status: "claimed"; role: number; account: Address };

type Keys = AccessRef & { keys: readonly Address[] };

/** Store the secrets before sending `inviteByLinks`: nothing can bring them back. */
export function createInvitationLinks(count: number): InvitationLink[] {
  if (!Number.isSafeInteger(count) || count < 1)
    throw new RangeError(`The number of links must be a whole number above 0, not ${count}.`);
  return Array.from({ length: count }, () => {
    const secret = generatePrivateKey();
    return { secret, key: privateKeyToAddress(secret) };
  });
}

/** Lets each link admit one account to the role. 500 fit in a transaction, and `sendAll` parts more. */
export function inviteByLinks({ contracts, accessId, role, keys }: Keys & { role: number }): Call {
  requireSupport(contracts, "invitationLinks");
  return describeListCall(keys, (part) => {
    const args = [accessId, role, part] as const;
    return describeCall({ ...registryOf(contracts), functionName: "inviteKeys", args });
  });
}

/** Withdraws those that nobody has claimed. For the others there is `revokeInvitations`. */
export function withdrawInvitationLinks({ contracts, accessId, keys }: Keys): Call {
  requireSupport(contracts, "invitationLinks");
  return describeListCall(keys, (part) => {
    const args = [accessId, part] as const;
    return describeCall({ ...registryOf(contracts), functionName: "revokeKeys", args });
  });
}

/** Gives `account`, which must send or sign it, the link's invitation. It can then `join`. */
export async function claimInvitationLink(
  claim: AccessRef & { chainId: number; secret: Hex; account: Address },
): Promise<Call> {
  const { contracts, accessId, chainId, secret, account } = claim;
  requireSupport(contracts, "invitationLinks");
  if (!isHex(secret) || secret.length !== 66)
    throw new RangeError("That invitation's link is cut short or altered. Open the whole link.");
  const signature = await privateKeyToAccount(secret).signTypedData({
    domain: registryDomain(contracts, chainId),
    types: INVITATION_TYPES,
    primaryType: "Invitation",
    message: { accessId, account },
  });
  const args = [accessId, signature] as const;
  return describeCall({ ...registryOf(contracts), functionName: "claimInvitation", args });
}

export async function getInvitationLinks(
  client: Pick<ChainReader, "readContract">,
  { contracts, accessId, keys }: Keys,
): Promise<InvitationLinkState[]> {
  requireSupport(contracts, "invitationLinks");
  const found = await client.readContract({
    ...registryOf(contracts),
    functionName: "getInvitationKeys",
    args: [accessId, keys],
  });
  return found.map(({ role, claimedBy: account }) => {
    if (role === 0) return { status: "unknown" };
    return account === zeroAddress
      ? { status: "open", role }
      : { status: "claimed", role, account };
  });
}

/** Undefined for a secret that is cut short or altered. */
export function keyOfSecret(secret: Hex): Address | undefined {
  try {
    return privateKeyToAddress(secret);
  } catch {
    return undefined;
  }
}
