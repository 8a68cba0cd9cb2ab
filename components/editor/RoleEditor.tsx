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
import { useJobWords } from "@/hooks/access/useJobWords";
import type { RoleDraft } from "@/lib/editor/role";
import { capitalise } from "@/lib/text/format";

/** All of one role: its name, its terms, and who can take it. */
export function RoleEditor(props: EditorProps<RoleDraft>): ReactNode {
  const { buyer, offer, place } = useJobWords();
  const { field, part, change } = bind(props);
  const { invitationOnly, maxConnections, proofs } = props.value;
  return (
    <div className="@container space-y-5">
      <TextField
        label={`${capitalise(offer)} name`}
        hint={`What ${buyer}s choose, such as Standard.`}
        {...field("name")}
      />
      <TermsFields {...part("terms")} />
      <Fold
        summary={`${capitalise(place)}s, invitations and requirements`}
        isInUse={invitationOnly || maxConnections !== "" || proofs.list.length > 0}
        problems={props.problems.filter((problem) =>
          /^(proofs|maxConnections)/.test(problem.field),
        )}
      >
        <CapField label={`${capitalise(place)}s in this ${offer}`} {...field("maxConnections")} />
        <Checkbox
          label="By invitation only"
          hint={`Only accounts that you invite can take this ${offer}.`}
          checked={invitationOnly}
          onChange={(checked) => change({ invitationOnly: checked })}
        />
        <ProofSetFields {...part("proofs")} />
      </Fold>
    </div>
  );
}
