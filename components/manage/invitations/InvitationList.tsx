"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { writeId } from "@/components/connections/types";
import { AddressSearch } from "@/components/manage/AddressSearch";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { IndexList } from "@/components/ui/IndexList";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { revokeInvitations } from "@/lib/access/manage";
import { partName } from "@/lib/access/names";
import type { InvitationRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";

export function InvitationList({ access }: TabProps): ReactNode {
  const ref = useAccessRef(access.id);
  const [text, setText] = useState("");
  const search = useDebounced(text.trim());
  return (
    <Card
      title="Unused invitations"
      description="Nobody is notified, so send them the link. Revoking takes back all of an account's invitations."
    >
      <AddressSearch value={text} onChange={setText} />
      <IndexList<AsJson<InvitationRow>>
        key={search}
        path={`accesses/${access.id}/invitations`}
        params={{ search }}
        empty={
          <p className="text-sm text-muted">{search ? "Nobody matches." : "There are none."}</p>
        }
      >
        {(rows) => (
          <ul aria-label="Invitations" className="divide-y text-sm">
            {rows.map(({ account, role, roleName, time }) => (
              <li
                key={`${account} ${role}`}
                className="flex items-center justify-between gap-4 py-3 first:pt-0 last:pb-0"
              >
                <div className="min-w-0">
                  <AddressLabel address={account} className="font-medium" />
                  <p className="text-[13px] text-muted">
                    {partName(roleName)} · <Time value={BigInt(time)} format="relative" />
                  </p>
                </div>
                <WriteButton
                  compact
                  id={writeId(`revoke-${role}`, { ...ref, account })}
                  label="Revoke"
                  doneMessage="The invitation is revoked"
                  variant="secondary"
                  size="sm"
                  className="shrink-0"
                  call={revokeInvitations({ ...ref, accounts: [account] })}
                />
              </li>
            ))}
          </ul>
        )}
      </IndexList>
    </Card>
  );
}
