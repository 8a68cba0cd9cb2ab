"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { DialogButton } from "@/components/ui/DialogButton";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useLookup } from "@/hooks/chain/useLookup";
import { findClosable, settleInBatches } from "@/lib/access/settling";
import { getChainHead } from "@/lib/chain/time";
import { formatCount } from "@/lib/text/format";

export function CloseLapsed({ access }: TabProps): ReactNode {
  const { over, place, purchase } = useJobWords();
  if (access.connections + access.unsettled === 0) return null;
  return (
    <DialogButton
      label={`Close ${over}`}
      title={`Close ${over} ${purchase}s`}
      description={`One whose time is up opens no door, but keeps its ${place} until someone closes it.`}
    >
      {(close) => <CloseForm access={access} onDone={close} />}
    </DialogButton>
  );
}

function CloseForm({ access, onDone }: TabProps & { onDone: () => void }): ReactNode {
  const { over, place, purchase } = useJobWords();
  const ref = useAccessRef(access.id);
  const query = useLookup(["closable", access.id], async (client) =>
    findClosable(client, {
      ...ref,
      unsettled: access.unsettled,
      now: (await getChainHead(client)).now,
    }),
  );
  return (
    <QueryState query={query} empty={<p className="text-sm">There is none to close.</p>}>
      {(accounts) => {
        const calls = settleInBatches({ ...ref, accounts });
        return (
          <>
            <p className="text-sm">
              Closing frees the {place}s, and pays out what the terms and deadlines have decided.
              {calls.length > 1 && ` It takes ${formatCount(calls.length, "transaction")}.`}
            </p>
            <WriteButton
              id={`close-lapsed-${access.id}`}
              label={`Close ${formatCount(accounts.length, purchase)}`}
              doneMessage={`The ${over} ${purchase}s are closed`}
              fullWidth
              call={calls}
              onSuccess={onDone}
            />
          </>
        );
      }}
    </QueryState>
  );
}
