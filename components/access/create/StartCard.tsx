"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

import { bind } from "@/components/access/edit/bind";
import type { EditorProps } from "@/components/access/edit/types";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { RadioCards } from "@/components/ui/RadioCards";
import { Loading } from "@/components/ui/Skeleton";
import { setWrapped, type AccessDraft } from "@/lib/access/draft/access";
import { applyTemplate, TEMPLATES } from "@/lib/access/draft/templates";
import { MODEL_NAMES } from "@/lib/trust/models";

const WrapFields = dynamic(
  async () => (await import("@/components/access/create/WrapFields")).WrapFields,
  { loading: () => <Loading rows={1} /> },
);

const OPTIONS = MODEL_NAMES.map((value) => ({
  value,
  label: TEMPLATES[value].title,
  description: TEMPLATES[value].description,
}));

/** The template, which sets up the first role, and the NFT to wrap if there is one. */
export function StartCard({
  onTemplate,
  ...props
}: EditorProps<AccessDraft> & { onTemplate: () => void }): ReactNode {
  const { value: draft, onChange } = props;
  const { part, change } = bind(props);
  return (
    <Card title="What are you offering?">
      <RadioCards
        label="Template"
        hideLabel
        columns={2}
        options={OPTIONS}
        value={MODEL_NAMES.find((model) => model === draft.roles[0]?.terms.model)}
        onChange={(model) => {
          change({
            roles: draft.roles.map((role, index) =>
              index === 0 ? applyTemplate(role, model) : role,
            ),
          });
          onTemplate();
        }}
      />
      <Checkbox
        label="Wrap an NFT that I own"
        hint="The NFT is kept inside the access until you unwrap it."
        checked={draft.isWrapped}
        onChange={(isWrapped) => onChange(setWrapped(draft, isWrapped))}
      />
      {draft.isWrapped && <WrapFields {...part("wrap")} />}
    </Card>
  );
}
