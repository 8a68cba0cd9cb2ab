"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useServices } from "@/hooks/health/useServices";
import { activate, invitationsPath, type Invited } from "@/hooks/invitations/useInvitations";
import { useGateWrite } from "@/hooks/session/useGate";
import { downloadCsv } from "@/lib/csv/downloadCsv";
import { askGate } from "@/lib/http/api";
import { invitationPath, INVITATIONS_AT_ONCE } from "@/lib/invitations/invitations";
import { formatCount } from "@/lib/text/format";
import { inBatches } from "@/lib/tx/batches";

interface SendingActionsProps extends TabProps {
  items: Invited[];
  canMail: boolean;
  refresh: () => void;
}

/** What is left to do for the links to reach their people. */
export function SendingActions({
  access,
  items,
  canMail,
  refresh,
}: SendingActionsProps): ReactNode {
  const [ref, path, title] = [
    useAccessRef(access.id),
    invitationsPath(access.id),
    useAccessName(access),
  ];
  const sendsMail = useServices()?.mail;
  const inactive = items.filter(({ state }) => state.status === "unknown");
  const unmailed = items.filter(
    ({ state, email, isMailed }) => state.status === "open" && email && !isMailed,
  );

  const mail = useGateWrite<void, void>(async () => {
    for (const batch of inBatches(unmailed, INVITATIONS_AT_ONCE))
      await askGate(`${path}/mail`, "POST", { ids: batch.map(({ id }) => id) });
  }, path);

  const download = (): Promise<void> =>
    downloadCsv(
      `links ${title}`,
      ["Name", "Email", "Link", "Used by"],
      items
        .filter(({ state }) => state.status !== "unknown")
        .map(({ state, ...link }) => [
          link.name,
          link.email,
          location.origin + invitationPath(access.id, link),
          state.status === "claimed" ? state.account : "",
        ]),
    );

  return (
    <>
      {inactive.length > 0 && (
        <WriteButton
          compact
          id={`activate-links-${access.id}`}
          variant="secondary"
          label={`Activate ${formatCount(inactive.length, "link")}`}
          doneMessage="The links work now"
          call={activate(ref, inactive)}
          onSuccess={refresh}
        />
      )}
      {canMail && sendsMail && unmailed.length > 0 && (
        <Button variant="secondary" busy={mail.isPending} onClick={() => mail.mutate()}>
          Mail {formatCount(unmailed.length, "link")}
        </Button>
      )}
      {items.length > inactive.length && (
        <Button variant="secondary" onClick={download}>
          Download the links
        </Button>
      )}
      {!canMail && unmailed.length > 1 && (
        <p className="w-full text-[13px] text-muted">
          This site does not mail them for you. Download them, and send each to its person.
        </p>
      )}
      {mail.error && (
        <Notice tone="bad" className="w-full">
          {mail.error.message}
        </Notice>
      )}
    </>
  );
}
