"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { RoleForm } from "@/components/manage/roles/RoleForm";
import { RoleItem } from "@/components/manage/roles/RoleItem";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Section } from "@/components/ui/Section";
import { MAX_ROLE_ID, type Role } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";
import { blankRole, nextRoleId } from "@/lib/editor/role";

export function RolesTab({ access }: TabProps): ReactNode {
  const offered = access.roles.filter(({ isRetired }) => !isRetired);
  const retired = access.roles.filter(({ isRetired }) => isRetired);
  const freeId = nextRoleId(access.roles);
  const currency = offered[0]?.terms.currency ?? ETH;

  const list = (roles: Role[]): ReactNode => (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
      {roles.map((role) => (
        <RoleItem key={role.id} access={access} role={role} />
      ))}
    </div>
  );
  return (
    <div className="space-y-10">
      <Section
        title="Roles on offer"
        description="Changes look forward only: members keep the terms that they joined on."
        action={
          freeId === undefined ? (
            <p className="text-sm text-muted">
              All {MAX_ROLE_ID} roles are used. Edit one instead.
            </p>
          ) : (
            <DialogButton label="Add a role" variant="primary" wide>
              {(close) => (
                <RoleForm access={access} initial={blankRole(freeId, currency)} onDone={close} />
              )}
            </DialogButton>
          )
        }
      >
        {offered.length > 0 ? (
          list(offered)
        ) : (
          <EmptyState title="No role is on offer">Nobody can join until there is one.</EmptyState>
        )}
      </Section>
      {retired.length > 0 && <Section title="Retired">{list(retired)}</Section>}
    </div>
  );
}
