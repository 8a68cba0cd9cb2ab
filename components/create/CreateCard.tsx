"use client";

import type { ReactNode } from "react";

import { BadFaithNote } from "@/components/terms/BadFaithNote";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { DialogButton } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";
import { WriteStatus } from "@/components/write/WriteStatus";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useChainClient } from "@/hooks/config/useAppConfig";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useLaterRoles } from "@/hooks/create/useLaterRoles";
import { useWrite } from "@/hooks/write/useWrite";
import { getMintedAccessId } from "@/lib/access/access";
import { mintAccess } from "@/lib/access/manage";
import type { AccessDraft, AccessReading } from "@/lib/create/access";
import { findCautions } from "@/lib/create/cautions";
import { splitMint } from "@/lib/create/splitMint";

/** Fewer roles than this rarely need a second transaction, under any gas rules. */
const MANY_ROLES = 12;

interface CreateCardProps {
  draft: AccessDraft;
  reading: AccessReading;
  hasTried: boolean;
  /** The button was pressed while the draft has mistakes. */
  onRefused: () => void;
  onCreated: (accessId: bigint) => void;
  onStartOver: () => void;
}

/** What to know before creating the access, and the button that does. */
export function CreateCard(props: CreateCardProps): ReactNode {
  const { buyer } = useJobWords();
  const { draft, reading, hasTried, onRefused, onCreated, onStartOver } = props;
  const { contracts } = useDeployment();
  const { account } = useWallet();
  const [, setLater] = useLaterRoles();
  const client = useChainClient();
  const mistakes = reading.problems.filter(({ kind }) => kind !== "pending").length;
  const cautions = findCautions(
    draft,
    reading.roles.filter((role) => role !== undefined),
  );

  const write = useWrite({
    id: "create-access",
    label: "Create access",
    doneMessage: "Your access is created",
    onSuccess(receipt) {
      const accessId = getMintedAccessId(contracts, receipt);
      setLater((later) => (later.roles.length > 0 ? { ...later, accessId } : later));
      onCreated(accessId);
    },
  });

  function create(): void {
    const access = reading.value;
    if (!access) return onRefused();
    void write.send(async (sender) => {
      const { first, later } = await splitMint({ client, account: sender }, access);
      setLater({ roles: later });
      return mintAccess(first);
    });
  }

  return (
    <Card
      title="Create it"
      description={`You pay only the network's fee. All of this becomes public. You can change it later, but ${buyer}s keep the terms that they agreed to.`}
    >
      <div className="space-y-2 empty:hidden">
        {cautions.map(({ title, text }) => (
          <Notice key={title} tone="warn" title={title}>
            {text}
          </Notice>
        ))}
        {reading.roles
          .slice(0, MANY_ROLES)
          .map((role) => role && <BadFaithNote key={role.id} terms={role.terms} reader="holder" />)}
        {draft.roles.length >= MANY_ROLES && (
          <Notice title="This may take more than one transaction">
            The first holds as many roles as fit. You then add the others, with one confirmation
            each.
          </Notice>
        )}
        {hasTried && mistakes > 0 && !write.isBusy && (
          <Notice tone="bad">
            {mistakes === 1 ? "1 field needs" : `${mistakes} fields need`} your attention. Nothing
            has been sent.{" "}
            <button type="button" className="link" onClick={onRefused}>
              Show me
            </button>
          </Notice>
        )}
      </div>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <Button
          size="lg"
          busy={write.isBusy}
          disabledReason={mistakes === 0 && reading.problems[0]?.message}
          onClick={create}
        >
          {account ? "Create access" : "Connect to create"}
        </Button>
        {!write.isBusy && (
          <DialogButton
            variant="ghost"
            size="lg"
            label="Start over"
            description="All that you have entered here is deleted."
          >
            {() => (
              <Button variant="danger" onClick={onStartOver}>
                Delete the draft
              </Button>
            )}
          </DialogButton>
        )}
      </div>
      <WriteStatus write={write} onRetry={create} />
    </Card>
  );
}
