"use client";

import type { ReactNode } from "react";

import { RoleOffer } from "@/components/checkout/RoleOffer";
import { RolePicker } from "@/components/checkout/RolePicker";
import type { JoinProps } from "@/components/checkout/types";
import { EmptyState } from "@/components/ui/EmptyState";
import { QueryState } from "@/components/ui/QueryState";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useOffer } from "@/hooks/access/useOffer";
import { useKeptForm } from "@/hooks/browser/useRemembered";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useWallet } from "@/hooks/chain/useWallet";
import { useInvitationLink } from "@/hooks/invitations/useInvitationLink";
import { getInvitations } from "@/lib/access/eligibility";
import { findRolesToChangeTo, findRolesWithRoom } from "@/lib/access/seats";
import type { Role } from "@/lib/access/types";
import { listEvents } from "@/lib/sales/events";

/** Choosing a role, reading its terms and paying. */
export function JoinSection(props: JoinProps): ReactNode {
  const { access, holdings, leaving } = props;
  const [first] = holdings;
  const ref = useAccessRef(access.id);
  const { account } = useWallet();
  const [chosen, setChosen] = useKeptForm(
    "role",
    Number(new URLSearchParams(location.search).get("role")),
  );
  const { state: link } = useInvitationLink(access.id);
  const { data: [invitations = []] = [] } = useChainRead(
    ["invitedTo", access.id, account],
    account && ((client) => getInvitations(client, { ...ref, accounts: [account] })),
  );

  const invitedTo = link?.status === "open" ? [link.role, ...invitations] : invitations;
  const roles = leaving
    ? findRolesToChangeTo(access.roles, holdings, leaving)
    : findRolesWithRoom(access.roles, holdings);

  const role =
    [chosen, first?.status === "requested" && first.role, ...invitedTo, first?.role]
      .map((wanted) => roles.find(({ id }) => id === wanted))
      .find(Boolean) ??
    roles.find(({ invitationOnly }) => !invitationOnly) ??
    roles[0];
  if (!role) {
    return (
      <EmptyState title="Nothing is on offer now">
        {listEvents(access).some(({ isCancelled }) => isCancelled)
          ? "The event is cancelled."
          : "Nothing here takes new members."}
      </EmptyState>
    );
  }

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:grid-rows-[auto_1fr]">
      <RolePicker roles={roles} invitedTo={invitedTo} value={role.id} onChange={setChosen} />
      <Offered key={role.id} {...props} role={role} />
    </div>
  );
}

function Offered(props: JoinProps & { role: Role }): ReactNode {
  const offer = useOffer(props.access.id, props.role.id);
  return (
    <div className="contents lg:*:first:col-start-1">
      <QueryState query={offer}>{(data) => <RoleOffer {...props} offer={data} />}</QueryState>
    </div>
  );
}
