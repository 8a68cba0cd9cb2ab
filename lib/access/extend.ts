// Payments that make a connection longer. Each names the offer that the payer saw.
import { registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import { lateSlotsOf } from "@/lib/access/lateSlots";
import { takingPermits } from "@/lib/access/multicall";
import { connectionIdOf, isFirst } from "@/lib/access/numbers";
import { quoteExtension, quoteJoin } from "@/lib/access/quote";
import type { Access, AccessContracts, AccessRef, Offer, Role } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { describeCall, type Call } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";

export interface Extension extends AccessRef {
  /** From `getOffer`, for the connection's role. */
  offer: Offer;
  connection: Connection;
}

/** Adds to a running stream, and the money is the member's. Anyone can pay into a fungible one. */
export function topUp(extension: Extension & { amount: bigint }): Call {
  const { contracts, accessId, offer, connection, amount } = extension;
  const write = describePayment(extension);
  const payment = [amount, offer.termsHash] as const;
  if (isFirst(connection)) {
    const args = [accessId, connection.account, ...payment] as const;
    return takingPermits(contracts, describeCall({ ...write, functionName: "topUp", args }));
  }
  const args = [accessId, connectionIdOf(contracts, connection), ...payment] as const;
  return takingPermits(
    contracts,
    describeCall({ ...write, functionName: "topUpConnection", args }),
  );
}

/**
 * Extends the sender's connection from its current end, under the role's current terms. The default
 * `amount` is their price for all its seats.
 */
export function renew(extension: Extension & { amount?: bigint }): Call {
  const { contracts, accessId, offer, connection } = extension;
  const { amount } = quoteJoin({ ...extension, quantity: connection.quantity });
  const write = describePayment({ ...extension, amount });
  const payment = [amount, offer.termsHash] as const;
  if (isFirst(connection)) {
    return takingPermits(
      contracts,
      describeCall({ ...write, functionName: "renew", args: [accessId, ...payment] }),
    );
  }
  const args = [accessId, connectionIdOf(contracts, connection), ...payment] as const;
  return takingPermits(
    contracts,
    describeCall({ ...write, functionName: "renewConnection", args }),
  );
}

type Gate = Pick<Access, "roles" | "settings" | "holder">;

export function isByInvitation({ settings }: Gate, role: Role): boolean {
  return role.invitationOnly || settings.accessibility !== "public";
}

/** Where newcomers need an invitation, each covers one free term. */
export function needsInvitationEachTerm(access: Gate, role: Role): boolean {
  const isFree = role.terms.model === "oneTime" && role.terms.price === 0n;
  return isFree && isByInvitation(access, role);
}

/** Whether renewing waits for such an invitation. */
export function awaitsInvitation(
  contracts: AccessContracts,
  access: Gate,
  connection: Connection,
): boolean {
  const role = access.roles.find(({ id }) => id === connection.role);
  if (!supports(contracts, "strictInvitations") || !role || !needsInvitationEachTerm(access, role))
    return false;
  return !connection.isInvited && !sameAddress(connection.account, access.holder);
}

function describePayment(
  extension: Extension & { amount: bigint },
): ReturnType<typeof registryOf> & Pick<Call, "spend" | "countLateSlots"> {
  return {
    ...registryOf(extension.contracts),
    spend: { currency: extension.offer.terms.currency, amount: quoteExtension(extension).total },
    countLateSlots: lateSlotsOf(extension, [extension.connection]),
  };
}
