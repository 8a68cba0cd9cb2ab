"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { InviteForm } from "@/components/invitations/InviteForm";
import { SendingActions } from "@/components/invitations/SendingActions";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Badge } from "@/components/ui/Badge";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { TextField } from "@/components/ui/TextField";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { invitationsPath, type Invited, useInvitations } from "@/hooks/invitations/useInvitations";
import { useGateWrite } from "@/hooks/session/useGate";
import { roleName } from "@/lib/access/names";
import { askGate } from "@/lib/http/api";
import { invitationPath } from "@/lib/invitations/invitations";
import { withdrawInvitationLinks } from "@/lib/sales/invitationLinks";
import { formatCount } from "@/lib/text/format";
import { matchesSearch } from "@/lib/text/search";

const PAGE_SIZE = 10;

const STATES = {
  unknown: ["Not active", "warn"],
  open: ["Unused", "neutral"],
  claimed: ["Used", "good"],
} as const;

/** Invitations for people whose accounts nobody knows yet. */
export function LinksCard({ access }: TabProps): ReactNode {
  return (
    <Card
      title="Invite by email or link"
      description="Each person gets a link of their own, which lets one account in without asking."
    >
      <SignedIn compact purpose="make links">
        <Links access={access} />
      </SignedIn>
    </Card>
  );
}

function Links({ access }: TabProps): ReactNode {
  const query = useInvitations(access.id);
  const refresh = (): void => void query.refetch();
  return (
    <GateState query={query}>
      {({ items, canMail }) => (
        <>
          <div className="flex flex-wrap items-start gap-2.5">
            <DialogButton label="Make links" variant="primary" wide>
              {(close) => (
                <InviteForm
                  access={access}
                  onDone={() => {
                    close();
                    refresh();
                  }}
                />
              )}
            </DialogButton>
            <SendingActions {...{ access, items, canMail, refresh }} />
          </div>
          {items.length > 0 && <LinkList {...{ access, items, refresh }} />}
        </>
      )}
    </GateState>
  );
}

interface LinksProps extends TabProps {
  items: Invited[];
  refresh: () => void;
}

function LinkList({ access, items, refresh }: LinksProps): ReactNode {
  const [text, setText] = useState("");
  const [page, setPage] = useState(0);
  const found = items.filter(
    ({ name, email, state }) =>
      !text || matchesSearch(`${name} ${email} ${STATES[state.status][0]}`, text),
  );
  const used = items.filter(({ state }) => state.status === "claimed").length;
  return (
    <>
      <p className="text-sm font-medium">
        {used} of {formatCount(items.length, "link")} used
      </p>
      {items.length > PAGE_SIZE && (
        <TextField
          label="Find a link"
          type="search"
          placeholder="Name or email"
          value={text}
          onChange={(next) => {
            setText(next);
            setPage(0);
          }}
        />
      )}
      <ul aria-label="Links" className="divide-y text-sm">
        {found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((link) => (
          <LinkRow key={link.id} {...{ access, link, refresh }} />
        ))}
      </ul>
      <Pager page={page} pageSize={PAGE_SIZE} total={found.length} onChange={setPage} />
    </>
  );
}

function LinkRow({
  access,
  link,
  refresh,
}: TabProps & { link: Invited; refresh: () => void }): ReactNode {
  const { id, key, name, email, role, state, isMailed } = link;
  const [ref, path] = [useAccessRef(access.id), invitationsPath(access.id)];
  const forget = useGateWrite<void, unknown>(() => askGate(`${path}/${id}`, "DELETE"), path);
  const [label, tone] = STATES[state.status];
  const who = name || email || `Link ${id}`;
  const notes = [name && email, roleName(access, role), isMailed && "Mailed"];
  return (
    <li className="space-y-2 py-3 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-48">
          <p className="flex flex-wrap items-center gap-2 font-medium wrap-anywhere">
            <bdi>{who}</bdi>
            <Badge tone={tone}>{label}</Badge>
          </p>
          <p className="text-[13px] wrap-anywhere text-muted">
            {notes.filter(Boolean).join(" · ")}
            {state.status === "claimed" && (
              <>
                {" "}
                · <AddressLabel address={state.account} copy={false} />
              </>
            )}
          </p>
        </div>
        {state.status === "open" ? (
          <WriteButton
            compact
            id={`withdraw-link-${key}`}
            label="Withdraw"
            doneMessage="The link is withdrawn"
            variant="ghost"
            size="sm"
            call={withdrawInvitationLinks({ ...ref, keys: [key] })}
            onSuccess={() => forget.mutate(undefined, { onError: refresh })}
          />
        ) : (
          <Button variant="ghost" size="sm" busy={forget.isPending} onClick={() => forget.mutate()}>
            Remove
          </Button>
        )}
      </div>
      {state.status === "open" && (
        <CopyField
          label={`Link for ${who}`}
          text={location.origin + invitationPath(access.id, link)}
        />
      )}
      {forget.error && <Notice tone="bad">{forget.error.message}</Notice>}
    </li>
  );
}
