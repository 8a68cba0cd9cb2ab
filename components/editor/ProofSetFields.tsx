"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";

import { ProofFields } from "@/components/editor/ProofFields";
import { bind } from "@/components/forms/bind";
import { ItemBox } from "@/components/forms/ItemBox";
import type { EditorProps } from "@/components/forms/types";
import { Button } from "@/components/ui/Button";
import { Checkbox } from "@/components/ui/Checkbox";
import { Select } from "@/components/ui/Select";
import { useDeployment } from "@/hooks/config/useDeployment";
import { MAX_PROOFS } from "@/lib/access/types";
import { blankProof, isEntryOnly } from "@/lib/editor/proof";
import type { ProofSetDraft } from "@/lib/editor/role";
import { problemsIn } from "@/lib/forms/problems";

/** What an account must have in order to join. */
export function ProofSetFields(props: EditorProps<ProofSetDraft>): ReactNode {
  const { contracts } = useDeployment();
  const { field, change } = bind(props);
  const { list, required, continuous } = props.value;
  const counts = list
    .map((_, index) => index + 1)
    .filter((count) => count < list.length || count === required);

  function remove(index: number): void {
    const rest = list.toSpliced(index, 1);
    change({
      list: rest,
      required: required < rest.length ? required : 0,
      continuous: continuous && rest.length > 0,
    });
  }

  return (
    <>
      <div className="space-y-3">
        {list.map((proof, index) => (
          <ItemBox key={index} title={`Requirement ${index + 1}`} onRemove={() => remove(index)}>
            <ProofFields
              value={proof}
              problems={problemsIn(props.problems, String(index))}
              onChange={(next) => change({ list: list.with(index, next) })}
            />
          </ItemBox>
        ))}
        <Button
          variant="secondary"
          size="sm"
          disabledReason={list.length >= MAX_PROOFS && `There can be ${MAX_PROOFS} at most.`}
          onClick={() => change({ list: [...list, blankProof("ethBalance", contracts)] })}
        >
          <Plus aria-hidden className="size-4" />
          Add a requirement
        </Button>
      </div>
      {list.length > 1 && (
        <Select
          label="How many must be met"
          options={[
            { value: 0, label: "All of them" },
            ...counts.map((value) => ({ value, label: `Any ${value}` })),
          ]}
          {...field("required")}
        />
      )}
      {list.length > 0 && (
        <Checkbox
          label="Keep checking after they join"
          hint={`While a member falls short they can't get in, and their time and payments run on.${
            list.some(({ kind }) => isEntryOnly(kind))
              ? " Lists and a contract's own check count on joining only."
              : ""
          }`}
          checked={continuous}
          onChange={(checked) => change({ continuous: checked })}
        />
      )}
    </>
  );
}
