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
import { setWrapped, type AccessDraft } from "@/lib/create/access";
import { applyTemplate, listJobs, OTHER_TEMPLATES, TEMPLATES } from "@/lib/create/templates";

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
  const jobs = listJobs(useDeployment().contracts);
  const names = [...new Set([...jobs, ...(draft.isBrief ? [] : OTHER_TEMPLATES)])];

  return (
    <Card title="What are you offering?">
      <RadioCards
        label="Template"
        hideLabel
        columns={2}
        options={names.map((value) => ({
          value,
          label: TEMPLATES[value].title,
          description: TEMPLATES[value].description,
        }))}
        value={names.find((model) => model === draft.roles[0]?.terms.model)}
        onChange={(model) => {
          change({
            roles: draft.roles.map((role, index) =>
              index === 0 ? applyTemplate(role, model) : role,
            ),
          });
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
          Several roles, requirements, fees, a pass or a rental?{" "}
          <button type="button" className="link" onClick={() => change({ isBrief: false })}>
            Show all options
          </button>
        </p>
      )}
    </Card>
  );
}
