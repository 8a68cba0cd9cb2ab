"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { MetadataFields } from "@/components/editor/MetadataFields";
import { TimeZoneField } from "@/components/editor/TimeZoneField";
import { JobSlot } from "@/components/jobs/pages";
import { Card } from "@/components/ui/Card";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useNftFacts } from "@/hooks/editor/useNftFacts";
import { setAccessUri } from "@/lib/access/manage";
import { supports } from "@/lib/config/features";
import { readMetadata, toMetadataDraft, type MetadataDraft } from "@/lib/editor/metadata";

export function MetadataCard({ access }: TabProps): ReactNode {
  const ref = useAccessRef(access.id);
  const [edited, setEdited] = useState<MetadataDraft>();
  const nft = useNftFacts(access.wrapped);
  // The registry answers with the NFT's own URI when it has none stored.
  const showsNft = nft?.uri === access.uri;
  const saved = toMetadataDraft(access.uri);
  const draft = edited ?? {
    ...saved,
    ...(showsNft && { source: "nft" as const }),
  };
  const { value: uri, problems } = readMetadata(draft);
  const isSame = !edited || uri === (showsNft ? "" : access.uri);

  return (
    <Card title="Name and picture">
      <MetadataFields
        seed={`access-${access.id}`}
        isWrapped={access.wrapped !== undefined}
        value={draft}
        onChange={setEdited}
        problems={edited ? problems : []}
      />
      {draft.source === "fields" && supports(ref.contracts, "options") && (
        <TimeZoneField
          hint="The place's own, for stays and events."
          value={draft.timeZone}
          onChange={(timeZone) => setEdited({ ...draft, timeZone })}
        />
      )}
      {draft.timeZone && draft.timeZone !== saved.timeZone && (
        <JobSlot name="zoneChange" access={access} from={saved.timeZone} to={draft.timeZone} />
      )}
      <WriteButton
        id={`metadata-${access.id}`}
        label="Save name and picture"
        doneMessage="The name and picture are saved"
        call={uri !== undefined && setAccessUri({ ...ref, uri })}
        disabledReason={isSame ? "Nothing has changed." : problems[0]?.message}
        onSuccess={() => setEdited(undefined)}
      />
    </Card>
  );
}
