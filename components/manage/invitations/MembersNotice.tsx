"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { countAddresses } from "@/components/addresses/countAddresses";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";

interface MembersNoticeProps {
  members: readonly Address[];
  areInvited: boolean;
  onChange: (areInvited: boolean) => void;
}

const SHOWN = 5;

/** Names the current members in a list of people to invite. */
export function MembersNotice({ members, areInvited, onChange }: MembersNoticeProps): ReactNode {
  const [page, setPage] = useState(0);
  const who = `${countAddresses(members.length)} ${members.length === 1 ? "is a member" : "are members"} already`;
  return (
    <Notice tone="warn" title={areInvited ? who : `${who}, and will be skipped`}>
      <div className="space-y-3">
        <ul aria-label="Members already" className="space-y-1 font-mono text-xs break-all">
          {members.slice(page * SHOWN, (page + 1) * SHOWN).map((member) => (
            <li key={member}>{member}</li>
          ))}
        </ul>
        <Pager page={page} pageSize={SHOWN} total={members.length} onChange={setPage} />
        <Checkbox
          label="Invite them too"
          hint="For something else, or another term. They keep the invitation until they use it."
          checked={areInvited}
          onChange={onChange}
        />
      </div>
    </Notice>
  );
}
