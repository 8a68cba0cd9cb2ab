"use client";

import type { ReactNode } from "react";

import { Checkbox } from "@/components/ui/Checkbox";
import { QueryState } from "@/components/ui/QueryState";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { planBlocking, type Blocking, type Removal } from "@/lib/access/keepOut";
import { MAX_MODULES } from "@/lib/modules/types";
import { cleanText } from "@/lib/text/userText";

interface BlockChoiceProps {
  removal: Removal;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** The offer to block a member who is being removed, with what that takes. */
export function BlockChoice({ removal, checked, onChange }: BlockChoiceProps): ReactNode {
  const { accessId, account, holder } = removal;
  const query = useChainRead(["blocking", accessId, account, holder], (client) =>
    planBlocking(client, removal),
  );
  return (
    <QueryState query={query}>
      {(blocking) => (
        <Checkbox
          label="Block them from joining again"
          hint={describe(blocking)}
          disabled={blocking.calls.length === 0}
          checked={blocking.calls.length > 0 ? checked : blocking.way === "alreadyBlocked"}
          onChange={onChange}
        />
      )}
    </QueryState>
  );
}

function describe(blocking: Blocking): ReactNode {
  switch (blocking.way) {
    case "addToList":
      return (
        <>
          Adds them to “<bdi>{cleanText(blocking.list.name, 64)}</bdi>”, which keeps them out
          wherever you use that list. It takes one more confirmation.
        </>
      );
    case "newList":
      return "Makes a block list for this access, in up to two more confirmations. You can edit it under Modules.";
    case "alreadyBlocked":
      return "They are on your block list.";
    case "noRoom":
      return `That needs a block list of yours, and this access has ${MAX_MODULES} modules already.`;
  }
}
