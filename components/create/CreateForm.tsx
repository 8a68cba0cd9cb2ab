"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";

import { CreateCard } from "@/components/create/CreateCard";
import { AllCards, JobCard } from "@/components/create/DetailCards";
import { DraftPreview } from "@/components/create/DraftPreview";
import { RoleList } from "@/components/create/RoleList";
import { StartCard } from "@/components/create/StartCard";
import { bind } from "@/components/forms/bind";
import { Brief } from "@/components/forms/More";
import { Words } from "@/hooks/access/useJobWords";
import { PlaceZone } from "@/hooks/access/usePlaceZone";
import { useDraft } from "@/hooks/browser/useDraft";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useAccessReading } from "@/hooks/create/useAccessReading";
import { getAccessCount } from "@/lib/access/access";
import { ETH } from "@/lib/chain/call";
import {
  ACCESS_DRAFT_VERSION,
  blankAccess,
  startFrom,
  timeZoneOf,
  type AccessDraft,
} from "@/lib/create/access";
import { listMainForms } from "@/lib/jobs/forms";
import { jobOfForm } from "@/lib/jobs/jobs";

const INVALID = '[aria-invalid="true"]';

export function CreateForm({ onCreated }: { onCreated: (accessId: bigint) => void }): ReactNode {
  const { chain, deployment } = useAppConfig();
  const { contracts } = deployment;
  const blank: AccessDraft = { ...blankAccess(contracts.DemoDollar ?? ETH), isBrief: true };
  const [draft, setDraft, clearDraft] = useDraft(`access.${chain.id}`, ACCESS_DRAFT_VERSION, blank);
  const reading = useAccessReading(draft);
  const form = useRef<HTMLDivElement>(null);

  const [opened, setOpened] = useState(0);
  const openRole = Math.min(opened, draft.roles.length - 1);
  // An empty field is no mistake until the holder says that they are done.
  const [hasTried, setTried] = useState(false);
  const problems = reading.problems.filter(({ kind }) => hasTried || kind === "wrong");
  const editor = { value: draft, onChange: setDraft, problems };
  const { isBrief = false } = draft;
  const chosen = listMainForms(contracts).find((name) => name === draft.roles[0]?.terms.model);
  const hasBegun = !isBrief || chosen !== undefined;

  // The front page's links choose a template, once.
  const asked = useSearchParams().get("template");
  const template = listMainForms(contracts).find((name) => name === asked);
  useEffect(() => {
    if (!template) return;
    setDraft((before) => startFrom(before, template));
    history.replaceState(null, "", location.pathname);
  }, [template, setDraft]);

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
    // A problem may be with a field that the brief form leaves out.
    if (!form.current?.querySelector(INVALID))
      flushSync(() => setDraft({ ...draft, isBrief: false }));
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
    <PlaceZone key={round} value={timeZoneOf(draft)}>
      <Words value={jobOfForm(isBrief ? chosen : undefined).words}>
        <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-x-8">
          <div ref={form} className="min-w-0 space-y-6">
            <Brief value={isBrief}>
              <StartCard {...editor} onTemplate={() => setOpened(0)} />
              {isBrief && hasBegun && <JobCard {...editor} seed={seed} />}
              {!isBrief && (
                <AllCards {...editor} seed={seed}>
                  <RoleList
                    {...bind(editor).part("roles")}
                    readings={reading.roles}
                    open={openRole}
                    onOpen={setOpened}
                  />
                </AllCards>
              )}
            </Brief>
          </div>
          {hasBegun && (
            <>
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
            </>
          )}
        </div>
      </Words>
    </PlaceZone>
  );
}

function focusFirstProblem(form: HTMLElement): void {
  const marked = [...form.querySelectorAll<HTMLElement>(INVALID)];
  for (const control of marked) control.closest("details")?.setAttribute("open", "");
  marked[0]?.focus({ preventScroll: true });
  marked[0]?.scrollIntoView({ block: "center" });
}
