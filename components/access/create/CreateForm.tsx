"use client";

import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";

import { CreateCard } from "@/components/access/create/CreateCard";
import { DraftPreview } from "@/components/access/create/DraftPreview";
import { RoleList } from "@/components/access/create/RoleList";
import { StartCard } from "@/components/access/create/StartCard";
import { bind } from "@/components/access/edit/bind";
import { Fold } from "@/components/access/edit/Fold";
import { MetadataFields } from "@/components/access/edit/MetadataFields";
import { SettingsFields } from "@/components/access/edit/SettingsFields";
import { ModulesField } from "@/components/modules/ModulesField";
import { Card } from "@/components/ui/Card";
import { useAccessReading } from "@/hooks/access/useAccessReading";
import { useAppConfig } from "@/hooks/useAppConfig";
import { useChainRead } from "@/hooks/useChainRead";
import { useDraft } from "@/hooks/useDraft";
import { getAccessCount } from "@/lib/access/access";
import { ACCESS_DRAFT_VERSION, blankAccess } from "@/lib/access/draft/access";
import { ETH } from "@/lib/tx/call";

export function CreateForm({ onCreated }: { onCreated: (accessId: bigint) => void }): ReactNode {
  const { chain, deployment } = useAppConfig();
  const { contracts } = deployment;
  const blank = blankAccess(contracts.DemoDollar ?? ETH);
  const [draft, setDraft, clearDraft] = useDraft(`access.${chain.id}`, ACCESS_DRAFT_VERSION, blank);
  const reading = useAccessReading(draft);
  const form = useRef<HTMLDivElement>(null);

  const [opened, setOpened] = useState(0);
  const openRole = Math.min(opened, draft.roles.length - 1);
  // An empty field is no mistake until the holder says that they are done.
  const [hasTried, setTried] = useState(false);
  const problems = reading.problems.filter(({ kind }) => hasTried || kind === "wrong");
  const editor = { value: draft, onChange: setDraft, problems };
  const { part, change } = bind(editor);

  const { data: count = 0n } = useChainRead(["accessCount"], (client) =>
    getAccessCount(client, { contracts }),
  );
  const seed = `access-${count + 1n}`;

  function showProblems(): void {
    const first = reading.problems.find(({ field }) => field.startsWith("roles."));
    flushSync(() => {
      setTried(true);
      if (first) setOpened(Number(first.field.split(".")[1]));
    });
    if (form.current) focusFirstProblem(form.current);
  }

  const [round, setRound] = useState(0);
  function startOver(): void {
    clearDraft();
    setTried(false);
    setRound(round + 1);
    window.scrollTo({ top: 0 });
  }

  return (
    <div
      key={round}
      className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-x-8"
    >
      <div ref={form} className="min-w-0 space-y-6">
        <StartCard {...editor} onTemplate={() => setOpened(0)} />
        <Card title="About it">
          <MetadataFields {...part("metadata")} isWrapped={draft.isWrapped} seed={seed} />
        </Card>
        <RoleList {...part("roles")} readings={reading.roles} open={openRole} onOpen={setOpened} />
        <Card title="Members">
          <SettingsFields {...part("settings")} />
          <Fold summary="Fees, and lists of who may join" isInUse={draft.modules.length > 0}>
            <p className="text-sm text-muted">
              A module adds fees such as a tax or a royalty, or lets in or keeps out the addresses
              on a list.
            </p>
            <ModulesField
              hostKind="access"
              value={draft.modules}
              onChange={(modules) => change({ modules })}
            />
          </Fold>
        </Card>
      </div>
      <DraftPreview
        draft={draft}
        role={reading.roles[openRole]}
        nftUri={reading.nftUri}
        seed={seed}
      />
      <CreateCard
        draft={draft}
        reading={reading}
        hasTried={hasTried}
        onRefused={showProblems}
        onStartOver={startOver}
        onCreated={(accessId) => {
          onCreated(accessId);
          clearDraft();
        }}
      />
    </div>
  );
}

function focusFirstProblem(form: HTMLElement): void {
  const marked = [...form.querySelectorAll<HTMLElement>('[aria-invalid="true"]')];
  for (const control of marked) control.closest("details")?.setAttribute("open", "");
  marked[0]?.focus({ preventScroll: true });
  marked[0]?.scrollIntoView({ block: "center" });
}
