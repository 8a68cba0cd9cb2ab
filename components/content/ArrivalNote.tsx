"use client";

import { type ReactNode, useState } from "react";

import { LateMarkdown } from "@/components/content/LateMarkdown";
import { GateState } from "@/components/session/GateState";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { MAX_NOTE_LENGTH } from "@/lib/content/content";
import { askGate } from "@/lib/http/api";

/** For a buyer. Put it inside `SignedIn`. `standing` is whatever could change who may read it. */
export function ArrivalNote({
  accessId,
  standing,
}: {
  accessId: bigint;
  standing: unknown;
}): ReactNode {
  const markdown = useGateRead(`access/${accessId}/arrival`, standing).data?.markdown;
  if (!markdown) return null;
  return (
    <div role="group" aria-label="Arrival note" className="space-y-2 rounded-lg bg-subtle p-3.5">
      <h3 className="text-sm font-semibold">Arrival note</h3>
      <LateMarkdown text={markdown} />
    </div>
  );
}

/** For the holder. Put it inside `SignedIn`. */
export function ArrivalNoteEditor({ accessId }: { accessId: bigint }): ReactNode {
  const { buyer } = useJobWords();
  const path = `access/${accessId}/arrival` as const;
  const [edited, setEdited] = useState<string>();
  const save = useGateWrite((markdown: string) => askGate(path, "PUT", { markdown }), path);
  return (
    <Card
      title="Arrival note"
      description={`Where to go, and what to bring. A ${buyer} reads it from the moment of booking, and gets it by mail. They can still cancel, so keep a door's code for the text below.`}
    >
      <GateState query={useGateRead(path)}>
        {({ markdown }) => (
          <>
            <TextArea
              label="Note"
              maxLength={MAX_NOTE_LENGTH}
              value={edited ?? markdown}
              onChange={setEdited}
            />
            {save.error && <Notice tone="bad">{save.error.message}</Notice>}
            {save.isSuccess && edited === undefined && (
              <Notice tone="good">The note is saved.</Notice>
            )}
            {edited !== undefined && (
              <Button
                busy={save.isPending}
                onClick={() => save.mutate(edited, { onSuccess: () => setEdited(undefined) })}
              >
                Save the note
              </Button>
            )}
          </>
        )}
      </GateState>
    </Card>
  );
}
