"use client";

import { useState, type ComponentProps, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { RoleEditor } from "@/components/editor/RoleEditor";
import { Notice } from "@/components/ui/Notice";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useRoleAsDraft, useRoleReading } from "@/hooks/editor/useRoleDrafts";
import { setRole } from "@/lib/access/manage";
import type { Role } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";
import { supports } from "@/lib/config/features";
import { blankRole, roleBeside, type RoleDraft } from "@/lib/editor/role";
import { compareRole, leavesSumsBehind, movesEvent } from "@/lib/manage/changes";
import { findStayRoles } from "@/lib/sales/calendar";

interface RoleFormProps extends TabProps {
  /** The role as it stands, unless a new one is being added. */
  role?: Role;
  initial: RoleDraft;
  onDone: () => void;
}

const actionsOn = (
  offer: string,
): Record<"add" | "edit" | "restore", { label: string; doneMessage: string }> => ({
  add: { label: `Add the ${offer}`, doneMessage: `The ${offer} is added` },
  edit: { label: `Save the ${offer}`, doneMessage: `The ${offer} is saved` },
  restore: { label: `Bring the ${offer} back`, doneMessage: `The ${offer} is on offer again` },
});

/** A new role starts from the newest that is on offer, or else from the access's last. */
export function AddRole({
  id,
  ...props
}: TabProps & { id: number; onDone: () => void }): ReactNode {
  const { roles } = props.access;
  const like = roles.findLast(({ isRetired }) => !isRetired) ?? roles.at(-1);
  return like ? (
    <AddBeside {...props} id={id} like={like} />
  ) : (
    <RoleForm {...props} initial={blankRole(id, ETH)} />
  );
}

function AddBeside({
  id,
  like,
  ...props
}: ComponentProps<typeof AddRole> & { like: Role }): ReactNode {
  return (
    <QueryState query={useRoleAsDraft(like)}>
      {(first) => <RoleForm {...props} initial={roleBeside(id, first)} />}
    </QueryState>
  );
}

export function EditRole(props: Required<Omit<RoleFormProps, "initial">>): ReactNode {
  return (
    <QueryState query={useRoleAsDraft(props.role)}>
      {(initial) => <RoleForm {...props} initial={initial} />}
    </QueryState>
  );
}

function RoleForm({ access, role, initial, onDone }: RoleFormProps): ReactNode {
  const { buyer, offer, purchase } = useJobWords();
  const ref = useAccessRef(access.id);
  const [draft, setDraft] = useState(initial);
  const { value, problems } = useRoleReading(draft, {
    holder: access.holder,
    isWrapped: access.wrapped !== undefined,
    isFungible: access.settings.fungibleConnections,
    calendarUnit: findStayRoles(access)[0]?.stay.unit,
  });
  const change = role && value && compareRole(ref.contracts, role, value);
  const kind = role?.isRetired ? "restore" : role ? "edit" : "add";
  const isFull = role && value?.maxConnections && value.maxConnections < role.connections;
  const leavesSums = Boolean(role && value && leavesSumsBehind(role, value));
  const dropsSums = supports(ref.contracts, "sumsKeepCurrency");
  const obstacle =
    (change === "nothing" && "Nothing has changed.") ||
    (role?.isRetired &&
      value &&
      movesEvent(role, value) &&
      "Bring it back with the date that it has. Move the event before or after.") ||
    (leavesSums &&
      !dropsSums &&
      "These contracts would read its seasons and codes in the new currency. Add a new role for that currency.");

  return (
    <div className="space-y-5">
      <RoleEditor
        value={draft}
        onChange={setDraft}
        // The button says what is still empty.
        problems={problems.filter((problem) => problem.kind === "wrong")}
      />
      {Boolean(isFull) && (
        <Notice>
          More than that are taken. They all stay, and no more are sold until one is free.
        </Notice>
      )}
      {change === "terms" && (
        <Notice tone="warn" title="This publishes new terms">
          <ul className="list-disc space-y-1 pl-4">
            <li>
              Existing {purchase}s keep their terms. To renew or top up, a {buyer} must accept the
              new ones.
            </li>
            <li>Pending requests for this {offer} become void. Approvals and invitations stay.</li>
            {role?.options?.date && (
              <li>Tickets follow a new date, and their buyers can then take a full refund.</li>
            )}
            {dropsSums && leavesSums && (
              <li>
                Its seasons, and its codes for a sum, stop. Set them again in the new currency.
              </li>
            )}
            {value?.terms.model === "operator" && (
              <li>The operator must accept again before anyone can join.</li>
            )}
          </ul>
        </Notice>
      )}
      <WriteButton
        {...actionsOn(offer)[kind]}
        id={`role-${access.id}-${draft.id}`}
        fullWidth
        // The id is the caller's latest: another tab may have taken the one that a new role began with.
        call={value && setRole({ ...ref, role: { ...value, id: initial.id } })}
        disabledReason={problems[0]?.message ?? obstacle}
        onSuccess={onDone}
      />
    </div>
  );
}
