"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { bind } from "@/components/forms/bind";
import { More } from "@/components/forms/More";
import type { EditorProps } from "@/components/forms/types";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { RadioCards } from "@/components/ui/RadioCards";
import { Loading } from "@/components/ui/Skeleton";
import { useDeployment } from "@/hooks/config/useDeployment";
import { setWrapped, startFrom, type AccessDraft } from "@/lib/create/access";
import { formNamed, listForms, listMainForms } from "@/lib/jobs/forms";

const WrapFields = dynamic(
  async () => (await import("@/components/create/WrapFields")).WrapFields,
  { loading: () => <Loading rows={1} /> },
);

/** The template, which sets up the first role, and the NFT to wrap if there is one. */
export function StartCard({
  onTemplate,
  ...props
}: EditorProps<AccessDraft> & { onTemplate: () => void }): ReactNode {
  const { value: draft, onChange } = props;
  const { part, change } = bind(props);
  const { contracts } = useDeployment();
  const others = draft.isBrief ? [] : listForms(contracts);
  const names = [...new Set([...listMainForms(contracts), ...others])];

  return (
    <Card title="What are you offering?">
      <RadioCards
        label="Template"
        hideLabel
        columns={2}
        options={names.map((value) => ({
          value,
          label: formNamed(value).template.title,
          description: formNamed(value).template.description,
        }))}
        value={names.find((model) => model === draft.roles[0]?.terms.model)}
        onChange={(model) => {
          onChange(startFrom(draft, model));
          onTemplate();
        }}
      />
      <More>
        <Checkbox
          label="Wrap an NFT that I own"
          hint="The NFT is kept inside the access until you unwrap it."
          checked={draft.isWrapped}
          onChange={(isWrapped) => onChange(setWrapped(draft, isWrapped))}
        />
        {draft.isWrapped && <WrapFields {...part("wrap")} />}
      </More>
      {draft.isBrief && (
        <p className="text-sm text-muted">
          Several prices, requirements, fees, a pass or a rental?{" "}
          <button type="button" className="link" onClick={() => change({ isBrief: false })}>
            Show all options
          </button>
        </p>
      )}
    </Card>
  );
}
