"use client";

import { ChevronRight, Copy, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";

import { RoleEditor } from "@/components/editor/RoleEditor";
import type { EditorProps } from "@/components/forms/types";
import { Price } from "@/components/terms/Price";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { IconButton } from "@/components/ui/IconButton";
import { MAX_ROLE_ID, type RoleConfig } from "@/lib/access/types";
import { roleBeside, type RoleDraft } from "@/lib/editor/role";
import { problemsIn } from "@/lib/forms/problems";

interface RoleListProps extends EditorProps<readonly RoleDraft[]> {
  /** Each role that is complete, in its place. */
  readings: readonly (RoleConfig | undefined)[];
  /** The place of the one role whose fields are shown. */
  open: number;
  onOpen: (index: number) => void;
}

export function RoleList(props: RoleListProps): ReactNode {
  const { value: roles, onChange, problems, readings, open, onOpen } = props;
  const isFull = roles.length >= MAX_ROLE_ID;

  function add(role: RoleDraft): void {
    onChange([...roles, role]);
    onOpen(roles.length);
  }

  const editorOf = (role: RoleDraft, index: number): ReactNode => (
    <RoleEditor
      value={role}
      problems={problemsIn(problems, String(index))}
      onChange={(next) => onChange(roles.with(index, next))}
    />
  );

  const rowOf = (role: RoleDraft, index: number): ReactNode => (
    <li key={`${index} of ${roles.length}`}>
      <div className="flex items-center gap-1 pr-2">
        <button
          type="button"
          aria-expanded={index === open}
          className="flex min-w-0 flex-1 items-center gap-2 p-3 text-left text-sm -outline-offset-2"
          onClick={() => onOpen(index)}
        >
          <ChevronRight
            aria-hidden
            className={`size-4 shrink-0 text-muted ${index === open ? "rotate-90" : ""}`}
          />
          <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-3">
            <span className="truncate font-medium">{role.name.trim() || `Role ${index + 1}`}</span>
            <span className="text-muted">
              {readings[index] ? (
                <Price terms={readings[index].terms} options={readings[index].options} />
              ) : (
                <Badge tone="warn">Unfinished</Badge>
              )}
            </span>
          </span>
        </button>
        <IconButton
          icon={Copy}
          label={`Copy role ${index + 1}`}
          disabled={isFull}
          onClick={() => add({ ...role, name: "" })}
        />
        <IconButton
          icon={Trash2}
          label={`Remove role ${index + 1}`}
          onClick={() => {
            onChange(roles.toSpliced(index, 1));
            if (index < open) onOpen(open - 1);
          }}
        />
      </div>
      {index === open && <div className="px-3 pt-1 pb-3 sm:px-4">{editorOf(role, index)}</div>}
    </li>
  );

  return (
    <Card title="Roles and prices" description="A role is one way to join, with its own terms.">
      {roles.length === 1 && roles[0] ? (
        editorOf(roles[0], 0)
      ) : (
        <ul aria-label="Roles" className="divide-y rounded-lg border">
          {roles.map(rowOf)}
        </ul>
      )}
      <div>
        <Button
          variant="secondary"
          disabledReason={isFull && `An access can have ${MAX_ROLE_ID} roles at most.`}
          onClick={() => roles[open] && add(roleBeside(roles.length + 1, roles[open]))}
        >
          <Plus aria-hidden className="size-4" />
          Add a role
        </Button>
      </div>
    </Card>
  );
}
