"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddressImport } from "@/components/addresses/AddressImport";
import { MembersNotice } from "@/components/manage/invitations/MembersNotice";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { Tabs } from "@/components/ui/Tabs";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useDraft } from "@/hooks/browser/useDraft";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { getInvitations } from "@/lib/access/eligibility";
import { invite, revokeInvitations } from "@/lib/access/manage";
import { partName } from "@/lib/access/names";
import { findMembers } from "@/lib/access/roster";
import { INVITE_BATCH_SIZE } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";

const EDITS = [
  { value: "invite", label: "Invite" },
  { value: "revoke", label: "Revoke" },
] as const;

interface Choice {
  edit: (typeof EDITS)[number]["value"];
  role?: number;
}

export function InvitationForms({ access }: TabProps): ReactNode {
  const { chain } = useAppConfig();
  // Kept, so that a reload comes back to an import that has yet to finish.
  const [choice, setChoice] = useDraft<Choice>(`invitations.${chain.id}.${access.id}`, 1, {
    edit: "invite",
  });
  return (
    <Card
      title="Invite accounts that you know"
      description="An invitation lets an account join once, without asking. It still meets any requirements, and pays the price."
    >
      <Tabs
        label="What to do"
        tabs={EDITS}
        value={choice.edit}
        onChange={(edit) => setChoice({ ...choice, edit })}
      >
        {choice.edit === "invite" ? (
          <Invite
            access={access}
            chosen={choice.role}
            onChoose={(role) => setChoice({ ...choice, role })}
          />
        ) : (
          <Revoke access={access} />
        )}
      </Tabs>
    </Card>
  );
}

interface InviteProps extends TabProps {
  chosen: number | undefined;
  onChoose: (role: number) => void;
}

function Invite({ access, chosen, onChoose }: InviteProps): ReactNode {
  const ref = useAccessRef(access.id);
  const [invitesMembers, setInvitesMembers] = useState(false);
  const { accessibility } = access.settings;
  const roles = access.roles.filter(({ isRetired }) => !isRetired);
  const role =
    roles.find(({ id }) => id === chosen) ?? roles.find((one) => one.invitationOnly) ?? roles[0];
  if (!role) return <Notice>Nothing is on offer to invite anyone to.</Notice>;

  return (
    <>
      <Select
        label="Invite as"
        hint={
          accessibility === "public" &&
          !role.invitationOnly &&
          "Anyone can take this, so it needs no invitation."
        }
        options={roles.map(({ id, name }) => ({ value: id, label: partName(name) }))}
        value={role.id}
        onChange={onChoose}
      />
      {accessibility === "private" && (
        <Notice tone="warn">
          Sales are closed, even to those you invite, until you open them under Settings.
        </Notice>
      )}
      <AddressImport
        id={`invite-${access.id}-${role.id}`}
        verb="Invite"
        skippedAs="already invited"
        doneMessage="The invitations are made"
        batchSize={INVITE_BATCH_SIZE}
        toCall={(accounts) => invite({ ...ref, role: role.id, accounts })}
        findDone={async (client, accounts) =>
          (await getInvitations(client, { ...ref, accounts })).map((ids) => ids.includes(role.id))
        }
        findFlagged={async (client, accounts) =>
          findMembers(client, { ...ref, accounts, now: (await getChainHead(client)).now })
        }
        sendsFlagged={invitesMembers}
        explainFlagged={(members) => (
          <MembersNotice
            members={members}
            areInvited={invitesMembers}
            onChange={setInvitesMembers}
          />
        )}
        onSuccess={() => setInvitesMembers(false)}
      />
    </>
  );
}

function Revoke({ access }: TabProps): ReactNode {
  const ref = useAccessRef(access.id);
  return (
    <>
      <p className="text-sm text-muted">
        Takes back all of each account&apos;s unused invitations. Those who have joined stay.
      </p>
      <AddressImport
        id={`revoke-${access.id}`}
        verb="Uninvite"
        skippedAs="not invited"
        doneMessage="The invitations are revoked"
        batchSize={INVITE_BATCH_SIZE}
        toCall={(accounts) => revokeInvitations({ ...ref, accounts })}
        findDone={async (client, accounts) =>
          (await getInvitations(client, { ...ref, accounts })).map((ids) => ids.length === 0)
        }
      />
    </>
  );
}
