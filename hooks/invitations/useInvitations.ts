import type { UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";

import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useGateQuery } from "@/hooks/session/useGate";
import type { AccessRef } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";
import { askGate } from "@/lib/http/api";
import { INVITATIONS_AT_ONCE } from "@/lib/invitations/invitations";
import type { Invitation } from "@/lib/invitations/schemas";
import {
  getInvitationLinks,
  type InvitationLinkState,
  inviteByLinks,
} from "@/lib/sales/invitationLinks";

export type Invited = Invitation & { state: InvitationLinkState };

export function invitationsPath(accessId: bigint): `access/${bigint}/invitations` {
  return `access/${accessId}/invitations`;
}

/** All of the holder's links, newest first, each with what the chain says of it. */
export function useInvitations(
  accessId: bigint,
): UseQueryResult<{ items: Invited[]; canMail: boolean }> {
  const [client, ref, path] = [useChainClient(), useAccessRef(accessId), invitationsPath(accessId)];
  return useGateQuery(path, async () => {
    const items: Invited[] = [];
    for (;;) {
      const before = items.at(-1)?.id;
      const page = await askGate(
        `${path}?pageSize=${INVITATIONS_AT_ONCE}${before ? `&before=${before}` : ""}`,
      );
      items.push(...(await withStates(client, ref, page.items)));
      if (!page.hasNext) return { items, canMail: page.canMail };
    }
  });
}

export async function withStates(
  client: PublicClient,
  ref: AccessRef,
  invitations: readonly Invitation[],
): Promise<Invited[]> {
  const states = await getInvitationLinks(client, {
    ...ref,
    keys: invitations.map(({ key }) => key),
  });
  return invitations.map((invitation, index) => ({
    ...invitation,
    state: states[index] ?? { status: "unknown" },
  }));
}

/** Gives the chain those of these links that it does not have. */
export function activate(ref: AccessRef, invited: readonly Invited[]): Call[] {
  const byRole = Map.groupBy(
    invited.filter(({ state }) => state.status === "unknown"),
    ({ role }) => role,
  );
  return [...byRole].map(([role, links]) =>
    inviteByLinks({ ...ref, role, keys: links.map(({ key }) => key) }),
  );
}
