"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";

import { AttachmentForm } from "@/components/modules/AttachmentForm";
import { AttachmentList, whyFull } from "@/components/modules/AttachmentList";
import { Button } from "@/components/ui/Button";
import { Dialog } from "@/components/ui/Dialog";
import type { ModuleAttachment, ModuleHostKind } from "@/lib/modules";

interface ModulesFieldProps {
  hostKind: ModuleHostKind;
  value: readonly ModuleAttachment[];
  onChange: (modules: ModuleAttachment[]) => void;
}

/** The modules of a host that is yet to be created. It sends nothing. */
export function ModulesField({ hostKind, value, onChange }: ModulesFieldProps): ReactNode {
  const [isOpen, setOpen] = useState(false);

  function add(attachment: ModuleAttachment | undefined): void {
    if (attachment) onChange([...value, attachment]);
    setOpen(false);
  }

  return (
    <div className="flex flex-col gap-3">
      {value.length > 0 && (
        <AttachmentList
          attached={value}
          actions={(attachment) => (
            <Button
              variant="ghost"
              size="sm"
              onClick={() => onChange(value.filter((other) => other !== attachment))}
            >
              Remove
            </Button>
          )}
        />
      )}
      <div>
        <Button variant="secondary" disabledReason={whyFull(value)} onClick={() => setOpen(true)}>
          <Plus aria-hidden className="size-4" />
          Attach a module
        </Button>
      </div>
      <Dialog open={isOpen} onClose={() => setOpen(false)} title="Attach a module">
        <AttachmentForm hostKind={hostKind} attached={value}>
          {(attachment, problem) => (
            <Button disabledReason={problem} onClick={() => add(attachment)}>
              Attach
            </Button>
          )}
        </AttachmentForm>
      </Dialog>
    </div>
  );
}
