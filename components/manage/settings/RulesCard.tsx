"use client";

import { useState, type ReactNode } from "react";
import { deepEqual } from "wagmi";

import type { TabProps } from "@/components/access/tab";
import { SettingsFields } from "@/components/editor/SettingsFields";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { setAccessSettings } from "@/lib/access/manage";
import { partName } from "@/lib/access/names";
import { readSettings, toSettingsDraft, type SettingsDraft } from "@/lib/editor/settings";
import { findTrappingRole } from "@/lib/manage/changes";
import { isolate } from "@/lib/text/direction";

export function RulesCard({ access }: TabProps): ReactNode {
  const { offer, purchase } = useJobWords();
  const ref = useAccessRef(access.id);
  const [edited, setEdited] = useState<SettingsDraft>();
  const draft = edited ?? toSettingsDraft(access.settings);
  const { value: settings, problems } = readSettings(draft);
  const trap = draft.fungibleConnections ? undefined : findTrappingRole(access);
  const hasOperator = access.roles.some((one) => !one.isRetired && one.terms.model === "operator");
  const cap = settings?.maxConnections ?? 0;

  let problem = problems[0]?.message;
  if (trap)
    problem = `Nobody could end a membership in ${isolate(partName(trap.name))}, which would lock your NFT in for over 10 years. Shorten or retire it first.`;
  if (deepEqual(settings, access.settings)) problem = "Nothing has changed.";

  return (
    <Card title="Joining and leaving">
      <SettingsFields value={draft} onChange={setEdited} problems={problems} />
      {cap > 0 && cap < access.connections && (
        <Notice>
          More than that are taken. They all stay, and no more are sold until one is free.
        </Notice>
      )}
      {draft.fungibleConnections !== access.settings.fungibleConnections && (
        <Notice tone="warn" title={`This changes the terms of every ${offer}`}>
          Existing {purchase}s keep the rule that they began under, and pending requests become
          void.{hasOperator && " Operators must accept again before anyone can join."}
        </Notice>
      )}
      <WriteButton
        id={`settings-${access.id}`}
        label="Save settings"
        doneMessage="The settings are saved"
        call={settings && setAccessSettings({ ...ref, settings })}
        disabledReason={problem}
        onSuccess={() => setEdited(undefined)}
      />
    </Card>
  );
}
