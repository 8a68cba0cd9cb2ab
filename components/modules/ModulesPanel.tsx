"use client";

import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";

import { AttachmentList, whyFull } from "@/components/modules/AttachmentList";
import { HOST_WORDS } from "@/components/modules/describe";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Dialog } from "@/components/ui/Dialog";
import { QueryState } from "@/components/ui/QueryState";
import { Loading } from "@/components/ui/Skeleton";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainRead } from "@/hooks/chain/useChainRead";
import {
  alterModule,
  deregisterModule,
  getAttachedModules,
  registerModule,
  type AttachedModule,
  type ModuleHost,
  type ModuleHostKind,
} from "@/lib/modules";

const AttachmentForm = dynamic(
  () => import("@/components/modules/AttachmentForm").then((m) => m.AttachmentForm),
  { loading: () => <Loading /> },
);

interface ModulesPanelProps extends ModuleHost {
  hostKind: ModuleHostKind;
  /** Whether the connected account may change the modules. If not, an empty panel is left out. */
  canEdit: boolean;
  level?: 2 | 3;
}

/** A card with the modules of an access, a pool or a backed NFT, and its owner's controls. */
export function ModulesPanel({
  address,
  hostId,
  hostKind,
  canEdit,
  level,
}: ModulesPanelProps): ReactNode {
  const host = { address, hostId };
  const query = useChainRead(["attachedModules", address, hostId], (client) =>
    getAttachedModules(client, host),
  );
  const [editing, setEditing] = useState<AttachedModule | "new">();
  const attached = query.data ?? [];
  const current = editing === "new" ? undefined : editing;
  const close = (): void => setEditing(undefined);
  if (!canEdit && attached.length === 0 && !query.error) return null;

  const actions = (attachment: AttachedModule): ReactNode =>
    canEdit &&
    attachment.isMutable && (
      <>
        <Button variant="secondary" size="sm" onClick={() => setEditing(attachment)}>
          Change
        </Button>
        <WriteButton
          compact
          id={`detach-${address}-${hostId}-${attachment.id}`}
          variant="danger"
          size="sm"
          label="Remove the module"
          doneMessage="The module is removed"
          call={deregisterModule({ ...host, moduleId: attachment.id })}
        >
          Remove
        </WriteButton>
      </>
    );

  return (
    <Card title="Modules" level={level} description={HOST_WORDS[hostKind].about}>
      <QueryState
        query={query}
        loading={<Loading rows={1} />}
        empty={<p className="text-sm text-muted">No module is attached.</p>}
      >
        {(modules) => <AttachmentList attached={modules} actions={actions} />}
      </QueryState>
      {canEdit && (
        <div>
          <Button
            variant="secondary"
            disabledReason={whyFull(attached)}
            onClick={() => setEditing("new")}
          >
            <Plus aria-hidden className="size-4" />
            Attach a module
          </Button>
          <Dialog
            open={editing !== undefined}
            onClose={close}
            title={current ? "Change the module" : "Attach a module"}
          >
            <AttachmentForm hostKind={hostKind} initial={current} attached={attached}>
              {(attachment, problem) => (
                <WriteButton
                  id={`attach-${address}-${hostId}`}
                  label={current ? "Save" : "Attach"}
                  doneMessage={current ? "The module is changed" : "The module is attached"}
                  call={
                    attachment &&
                    (current
                      ? alterModule({ ...host, moduleId: current.id, ...attachment })
                      : registerModule({ ...host, ...attachment }))
                  }
                  disabledReason={problem}
                  onSuccess={close}
                />
              )}
            </AttachmentForm>
          </Dialog>
        </div>
      )}
    </Card>
  );
}
