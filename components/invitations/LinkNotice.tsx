"use client";

import type { ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";
import type { InvitationLinkState } from "@/lib/sales/invitationLinks";

/** What has become of the invitation link that a checkout was opened with. */
export function LinkNotice({
  state,
  role,
}: {
  state: InvitationLinkState | undefined;
  role: number;
}): ReactNode {
  const [{ account }, { seller, offer }] = [useWallet(), useJobWords()];
  if (!state || (state.status === "claimed" && sameAddress(state.account, account))) return null;
  if (state.status === "open")
    return state.role === role ? (
      <Notice tone="good" title="You are invited" />
    ) : (
      <Notice>Your invitation is for another {offer}.</Notice>
    );
  return (
    <Notice
      tone="warn"
      title={
        state.status === "claimed"
          ? "This invitation has been used"
          : "This invitation does not work"
      }
    >
      {state.status === "claimed"
        ? "A link works once. If you used it, connect the same account."
        : `It was withdrawn, or part of the link was lost. Ask the ${seller} for a new one.`}
    </Notice>
  );
}
