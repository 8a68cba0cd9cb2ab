"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddressSearch } from "@/components/manage/AddressSearch";
import { ApproveAll } from "@/components/manage/requests/ApproveAll";
import { RequestTable } from "@/components/manage/requests/RequestTable";
import { NamesPrompt } from "@/components/people/NamesPrompt";
import { DialogButton } from "@/components/ui/DialogButton";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { Notice } from "@/components/ui/Notice";
import { Section } from "@/components/ui/Section";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useRequestCount } from "@/hooks/access/useRequestCount";
import { usePeopleSearch } from "@/hooks/connections/usePeopleSearch";
import type { ConnectionRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";

type Row = AsJson<ConnectionRow>;

export function RequestsTab({ access }: TabProps): ReactNode {
  const { place } = useJobWords();
  const count = useRequestCount(access) ?? 0;
  const { accessibility } = access.settings;
  const { text, setText, key, params, ask } = usePeopleSearch(access.id);
  const path = `accesses/${access.id}/connections`;
  return (
    <div className="space-y-10">
      <NamesPrompt />
      {accessibility === "private" && (
        <Notice tone="warn" title="Sales are closed">
          Those whom you approve can join once you open them again, under Settings.
        </Notice>
      )}
      <Section
        title="Waiting for your answer"
        description={`Approving charges nobody. They take a ${place} when they come back to pay or, if it is free and they gave an email address, at once.`}
        action={
          count > 1 && (
            <DialogButton label="Approve all" title="Approve all requests">
              {(close) => <ApproveAll access={access} onDone={close} />}
            </DialogButton>
          )
        }
      >
        {(count > 1 || text) && (
          <AddressSearch
            placeholder="Name, email, answer or address"
            value={text}
            onChange={setText}
          />
        )}
        <IndexList<Row>
          key={key}
          path={path}
          ask={ask}
          params={{ ...params, filter: "unanswered" }}
          pageSize={20}
          empty={
            <EmptyState title={key ? "Nobody matches" : "No request is waiting"}>
              {accessibility === "public"
                ? "This access is public, so people join without asking."
                : "People ask on the access's page. You can also invite them first."}
            </EmptyState>
          }
        >
          {(rows) => <RequestTable access={access} rows={rows} label="Requests" canApprove />}
        </IndexList>
      </Section>
      <IndexList<Row>
        title="Approved, and not joined yet"
        path={path}
        params={{ filter: "approved" }}
      >
        {(rows) => <RequestTable access={access} rows={rows} label="Approved requests" />}
      </IndexList>
    </div>
  );
}
