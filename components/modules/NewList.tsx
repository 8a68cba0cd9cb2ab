"use client";

import { useState, type ReactNode } from "react";

import { findNameProblem, NameField } from "@/components/modules/NameField";
import { RadioCards } from "@/components/ui/RadioCards";
import { WriteButton } from "@/components/write/WriteButton";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useOpenCreatedModule } from "@/hooks/modules/useOpenCreatedModule";
import { createAddressList } from "@/lib/modules";

const KINDS = [
  { value: true, label: "Allow list", description: "Only those on it get in." },
  { value: false, label: "Block list", description: "Everyone gets in, except those on it." },
];

export function NewList(): ReactNode {
  const address = useDeployment().contracts.ModuleFactory;
  const [name, setName] = useState("");
  const [isInclusive, setInclusive] = useState(true);
  const open = useOpenCreatedModule();
  return (
    <form className="space-y-5">
      <NameField placeholder="Opening night guests" value={name} onChange={setName} />
      <RadioCards
        label="Kind, which can't be changed later"
        options={KINDS}
        value={isInclusive}
        onChange={setInclusive}
      />
      <WriteButton
        type="submit"
        id="new-list"
        label="Create the list"
        doneMessage="The list is created"
        call={() => createAddressList({ address, name: name.trim(), isInclusive })}
        disabledReason={findNameProblem(name)}
        onSuccess={open}
      />
    </form>
  );
}
