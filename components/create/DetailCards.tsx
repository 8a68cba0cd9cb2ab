"use client";

import type { ReactNode } from "react";

import { MetadataFields } from "@/components/editor/MetadataFields";
import { SettingsFields } from "@/components/editor/SettingsFields";
import { TimeZoneField } from "@/components/editor/TimeZoneField";
import { bind } from "@/components/forms/bind";
import { CapField } from "@/components/forms/CapField";
import { Fold } from "@/components/forms/Fold";
import type { EditorProps } from "@/components/forms/types";
import { TermsFields } from "@/components/jobs/TermsFields";
import { ModulesField } from "@/components/modules/ModulesField";
import { Card } from "@/components/ui/Card";
import { timeZoneOf, type AccessDraft } from "@/lib/create/access";
import { problemsIn } from "@/lib/forms/problems";
import { formNamed } from "@/lib/jobs/forms";

interface DetailCardsProps extends EditorProps<AccessDraft> {
  /** Picks the art that stands in for a picture. */
  seed: string;
}

/** The few things that a job's seller must decide. */
export function JobCard({ seed, ...props }: DetailCardsProps): ReactNode {
  const { part, change } = bind(props);
  const [first] = props.value.roles;
  if (!first || first.terms.model === "custom") return null;
  const { capLabel } = formNamed(first.terms.model);
  const role = bind({
    value: first,
    problems: problemsIn(props.problems, "roles.0"),
    onChange: (next) => change({ roles: [next] }),
  });

  return (
    <Card title="The details" className="@container">
      <MetadataFields {...part("metadata")} seed={seed} />
      <TermsFields {...role.part("terms")}>
        <ZoneField {...props} />
      </TermsFields>
      {capLabel && <CapField label={capLabel} {...role.field("maxConnections")} />}
    </Card>
  );
}

/** Every option: the access's own, its roles as `children`, and who can join. */
export function AllCards({
  seed,
  children,
  ...props
}: DetailCardsProps & { children: ReactNode }): ReactNode {
  const { part, field } = bind(props);
  const { isWrapped, modules } = props.value;
  return (
    <>
      <Card title="About it">
        <MetadataFields {...part("metadata")} isWrapped={isWrapped} seed={seed} />
        <ZoneField {...props} />
      </Card>
      {children}
      <Card title="Members">
        <SettingsFields {...part("settings")} />
        <Fold summary="Fees, and lists of who may join" isInUse={modules.length > 0}>
          <p className="text-sm text-muted">
            A module adds fees such as a tax or a royalty, or lets in or keeps out the addresses on
            a list.
          </p>
          <ModulesField hostKind="access" value={modules} onChange={field("modules").onChange} />
        </Fold>
      </Card>
    </>
  );
}

function ZoneField({ value: draft, onChange }: EditorProps<AccessDraft>): ReactNode {
  const zone = timeZoneOf(draft);
  if (!zone) return null;
  return (
    <TimeZoneField
      value={zone}
      onChange={(timeZone) => onChange({ ...draft, metadata: { ...draft.metadata, timeZone } })}
    />
  );
}
