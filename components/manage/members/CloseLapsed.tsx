"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { DialogButton } from "@/components/ui/DialogButton";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useLookup } from "@/hooks/chain/useLookup";
import { findClosable, settleInBatches } from "@/lib/access/settling";
import { getChainHead } from "@/lib/chain/time";
import { formatCount } from "@/lib/text/format";

export function CloseLapsed({ access }: TabProps): ReactNode {
  return (
    <DialogButton
      label="Close lapsed"
      title="Close lapsed connections"
      description="A connection whose time is up opens no door, but keeps its seat until someone closes it."
    >
      {(close) => <CloseForm access={access} onDone={close} />}
    </DialogButton>
  );
}

function CloseForm({ access, onDone }: TabProps & { onDone: () => void }): ReactNode {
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
              Closing frees the seats, and pays out what the terms and deadlines have decided.
              {calls.length > 1 && ` It takes ${formatCount(calls.length, "transaction")}.`}
            </p>
            <WriteButton
              id={`close-lapsed-${access.id}`}
              label={`Close ${formatCount(accounts.length, "connection")}`}
              doneMessage="The lapsed connections are closed"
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
