"use client";

import { useState, type ReactNode } from "react";
import { zeroAddress, type Address } from "viem";

import { HOST_WORDS } from "@/components/modules/describe";
import { ModulePicker } from "@/components/modules/ModulePicker";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useWallet } from "@/hooks/chain/useWallet";
import { useModuleInfo } from "@/hooks/modules/useModuleInfo";
import { sameAddress } from "@/lib/chain/address";
import {
  MAX_MODULE_NAME_BYTES,
  type ModuleAttachment,
  type ModuleHostKind,
  type ModuleInfo,
} from "@/lib/modules";
import { checkByteLength } from "@/lib/text/userText";

interface AttachmentFormProps {
  hostKind: ModuleHostKind;
  initial?: ModuleAttachment;
  /** All that the host has now. */
  attached: readonly ModuleAttachment[];
  /** Draws the button, given the attachment or why there is none yet. */
  children: (attachment: ModuleAttachment | undefined, problem: string | undefined) => ReactNode;
}

/** Which module to attach, under what label, and whether for good. */
export function AttachmentForm({
  hostKind,
  initial,
  attached,
  children,
}: AttachmentFormProps): ReactNode {
  const [address, setAddress] = useState(initial?.module);
  const [label, setLabel] = useState(initial?.name ?? "");
  const [isFixed, setFixed] = useState(initial?.isMutable === false);
  const { account } = useWallet();
  const { data: info } = useModuleInfo(address);

  const name = label.trim();
  const nameError = checkByteLength(name, MAX_MODULE_NAME_BYTES);
  const problem = address ? nameError && "Shorten the label." : "Choose a module.";
  const warning = info && findWarning(info, account);

  return (
    <div className="space-y-5">
      <ModulePicker
        label="Module"
        kind={HOST_WORDS[hostKind].wanted}
        exclude={attached.map((other) => other.module).filter((other) => other !== initial?.module)}
        value={address}
        onChange={setAddress}
      />
      {warning && <Notice tone="warn">{warning}</Notice>}
      <TextField
        label="Label"
        optional
        hint="What it is for here. Everyone can see this."
        error={nameError}
        value={label}
        onChange={setLabel}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <Checkbox
        label="Attach for good"
        hint="It can then never be changed or removed, by you or by a later owner. The module's own owner can still edit what is in it."
        checked={isFixed}
        onChange={setFixed}
      />
      {children(
        address && !problem ? { name, module: address, isMutable: !isFixed } : undefined,
        problem,
      )}
    </div>
  );
}

function findWarning(info: ModuleInfo, account: Address | undefined): string | undefined {
  if (info.kind === "custom") {
    return "This is someone's own contract, so we can't tell what it will do. If it fails, nobody new gets in.";
  }
  if (info.owner !== zeroAddress && !sameAddress(info.owner, account)) {
    const what = info.kind === "list" ? "who is on the list" : "the fees and who gets them";
    return `Someone else owns this module, and can change ${what} at any time.`;
  }
  if (info.kind === "list" && info.isInclusive && info.size === 0) {
    return "This allow list is empty, so it lets nobody in.";
  }
  return undefined;
}
