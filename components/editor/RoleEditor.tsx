"use client";

import type { ReactNode } from "react";

import { ProofSetFields } from "@/components/editor/ProofSetFields";
import { bind } from "@/components/forms/bind";
import { CapField } from "@/components/forms/CapField";
import { Fold } from "@/components/forms/Fold";
import type { EditorProps } from "@/components/forms/types";
import { TermsFields } from "@/components/jobs/TermsFields";
import { Checkbox } from "@/components/ui/Checkbox";
import { TextField } from "@/components/ui/TextField";
import type { RoleDraft } from "@/lib/editor/role";

/** All of one role: its name, its terms, and who can take it. */
export function RoleEditor(props: EditorProps<RoleDraft>): ReactNode {
  const { field, part, change } = bind(props);
  const { invitationOnly, maxConnections, proofs } = props.value;
  return (
    <div className="@container space-y-5">
      <TextField
        label="Role name"
        hint="What members choose, such as Standard or Guest."
        {...field("name")}
      />
      <TermsFields {...part("terms")} />
      <Fold
        summary="Seats, invitations and requirements"
        isInUse={invitationOnly || maxConnections !== "" || proofs.list.length > 0}
        problems={props.problems.filter((problem) =>
          /^(proofs|maxConnections)/.test(problem.field),
        )}
      >
        <CapField label="Seats in this role" {...field("maxConnections")} />
        <Checkbox
          label="By invitation only"
          hint="Only accounts that you invite can take this role."
          checked={invitationOnly}
          onChange={(checked) => change({ invitationOnly: checked })}
        />
        <ProofSetFields {...part("proofs")} />
      </Fold>
    </div>
  );
}
