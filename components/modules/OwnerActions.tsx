"use client";

import { useState, type ReactNode } from "react";
import { zeroAddress } from "viem";

import { findNameProblem, NameField } from "@/components/modules/NameField";
import { AddressField } from "@/components/ui/AddressField";
import { Button } from "@/components/ui/Button";
import { Checkbox } from "@/components/ui/Checkbox";
import { Dialog } from "@/components/ui/Dialog";
import { WriteButton } from "@/components/write/WriteButton";
import { readAddress } from "@/lib/chain/address";
import {
  freezeModule,
  offerModuleOwnership,
  renameModule,
  type ModuleSummary,
} from "@/lib/modules";

interface FormProps {
  module: ModuleSummary;
  onDone: () => void;
}

const ACTIONS = [
  { label: "Rename", Form: Rename },
  {
    label: "Hand over",
    Form: HandOver,
    about:
      "It stays yours until they accept. After that, only they can edit it, wherever it is attached.",
  },
  {
    label: "Freeze",
    Form: Freeze,
    about:
      "Nobody, you included, can then ever edit it. It keeps working wherever it is attached, so people can rely on it as it is.",
  },
];

/** What only a module's owner can do to the module as a whole. */
export function OwnerActions({ module: owned }: { module: ModuleSummary }): ReactNode {
  const [open, setOpen] = useState<(typeof ACTIONS)[number]>();
  const close = (): void => setOpen(undefined);
  return (
    <div className="flex flex-wrap gap-2">
      {ACTIONS.map((action) => (
        <Button key={action.label} variant="secondary" size="sm" onClick={() => setOpen(action)}>
          {action.label}
        </Button>
      ))}
      <Dialog
        open={open !== undefined}
        onClose={close}
        title={`${open?.label} this module`}
        description={open?.about}
      >
        <form className="space-y-5">{open && <open.Form module={owned} onDone={close} />}</form>
      </Dialog>
    </div>
  );
}

function Rename({ module: { address, name }, onDone }: FormProps): ReactNode {
  const [text, setText] = useState(name);
  return (
    <>
      <NameField value={text} onChange={setText} />
      <WriteButton
        type="submit"
        id={`rename-${address}`}
        label="Save the name"
        doneMessage="The name is saved"
        call={() => renameModule({ address, name: text.trim() })}
        disabledReason={findNameProblem(text)}
        onSuccess={onDone}
      />
    </>
  );
}

function HandOver({ module: { address, owner }, onDone }: FormProps): ReactNode {
  const [text, setText] = useState("");
  const to = readAddress(text);
  const isOther = to && to !== owner && to !== zeroAddress;
  return (
    <>
      <AddressField label="New owner" value={text} onChange={setText} />
      <WriteButton
        type="submit"
        id={`offer-${address}`}
        label="Offer it"
        doneMessage="The module is offered"
        call={to && offerModuleOwnership({ address, to })}
        disabledReason={!isOther && "Enter someone else's address."}
        onSuccess={onDone}
      />
    </>
  );
}

function Freeze({ module: { address }, onDone }: FormProps): ReactNode {
  const [isSure, setSure] = useState(false);
  return (
    <>
      <Checkbox
        label="I understand that this can't be undone"
        checked={isSure}
        onChange={setSure}
      />
      <WriteButton
        variant="danger"
        id={`freeze-${address}`}
        label="Freeze for good"
        doneMessage="The module is frozen"
        call={freezeModule({ address })}
        disabledReason={!isSure && "Tick the box first."}
        onSuccess={onDone}
      />
    </>
  );
}
