"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddRole } from "@/components/manage/roles/RoleForm";
import { RoleItem } from "@/components/manage/roles/RoleItem";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { Section } from "@/components/ui/Section";
import { useJobWords } from "@/hooks/access/useJobWords";
import { MAX_ROLE_ID, type Role } from "@/lib/access/types";
import { nextRoleId } from "@/lib/editor/role";
import { capitalise } from "@/lib/text/format";

export function RolesTab({ access }: TabProps): ReactNode {
  const { buyer, offer } = useJobWords();
  const offered = access.roles.filter(({ isRetired }) => !isRetired);
  const retired = access.roles.filter(({ isRetired }) => isRetired);
  const freeId = nextRoleId(access.roles);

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
        title={`${capitalise(offer)}s on offer`}
        description={`Changes look forward only: ${buyer}s keep the terms that they agreed to.`}
        action={
          freeId === undefined ? (
            <p className="text-sm text-muted">
              All {MAX_ROLE_ID} {offer}s are used. Edit one instead.
            </p>
          ) : (
            <DialogButton label={`Add a ${offer}`} variant="primary" wide>
              {(close) => <AddRole access={access} id={freeId} onDone={close} />}
            </DialogButton>
          )
        }
      >
        {offered.length > 0 ? (
          list(offered)
        ) : (
          <EmptyState title={`No ${offer} is on offer`}>
            Nothing is sold until there is one.
          </EmptyState>
        )}
      </Section>
      {retired.length > 0 && <Section title="Retired">{list(retired)}</Section>}
    </div>
  );
}
