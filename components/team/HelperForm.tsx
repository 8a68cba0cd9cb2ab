"use client";

import { type FormEvent, type ReactNode, useState } from "react";

import { RightsField } from "@/components/team/RightsField";
import { AddressField } from "@/components/ui/AddressField";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useGateWrite } from "@/hooks/session/useGate";
import { readAddress } from "@/lib/chain/address";
import { askGate } from "@/lib/http/api";
import { MAX_HELPER_NAME_LENGTH, type Right } from "@/lib/team/team";

export function HelperForm({ path }: { path: `access/${bigint}/staff` }): ReactNode {
  const [name, setName] = useState("");
  const [text, setText] = useState("");
  const [rights, setRights] = useState<Right[]>(["door"]);
  const account = readAddress(text);
  const problem =
    (text.trim() && !account && "Fix the address, or leave it empty.") ||
    (rights.length === 0 && "Give at least one right.");
  const add = useGateWrite<void, void>(async () => {
    const place = { name: name.trim(), rights };
    await (account
      ? askGate(`${path}/${account}`, "PUT", place)
      : askGate(`${path}-links`, "POST", place));
    setName("");
    setText("");
  }, path);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!problem) add.mutate();
  }

  return (
    <Card title="Add a helper">
      <form className="space-y-5" onSubmit={submit}>
        <TextField
          label="Name"
          optional
          maxLength={MAX_HELPER_NAME_LENGTH}
          value={name}
          onChange={setName}
        />
        <AddressField
          label="Address"
          optional
          hint="Leave it empty to get a link for them."
          value={text}
          onChange={setText}
        />
        <RightsField value={rights} onChange={setRights} />
        {add.error && <Notice tone="bad">{add.error.message}</Notice>}
        <Button type="submit" busy={add.isPending} disabledReason={problem}>
          {text.trim() ? "Add to the team" : "Make a link"}
        </Button>
      </form>
    </Card>
  );
}
