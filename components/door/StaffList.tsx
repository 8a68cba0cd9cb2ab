"use client";

import { useState, type FormEvent, type ReactNode } from "react";

import { GateState } from "@/components/session/GateState";
import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { readAddress, sameAddress } from "@/lib/chain/address";
import { MAX_STAFF_NAME_LENGTH } from "@/lib/door/door";
import type { StaffMember } from "@/lib/door/schemas";
import { askGate } from "@/lib/http/api";
import { checkText } from "@/lib/text/userText";

type StaffPath = `access/${bigint}/staff`;

export function StaffList({ accessId }: { accessId: bigint }): ReactNode {
  const path = `access/${accessId}/staff` as const;
  return (
    <GateState query={useGateRead(path)}>
      {({ items }) => (
        <>
          {items.length === 0 ? (
            <p className="text-sm text-muted">Nobody yet. You can always check passes yourself.</p>
          ) : (
            <ul aria-label="Door staff" className="divide-y rounded-lg border text-sm">
              {items.map((member) => (
                <StaffRow key={member.account} path={path} member={member} />
              ))}
            </ul>
          )}
          <StaffForm path={path} staff={items} />
        </>
      )}
    </GateState>
  );
}

function StaffRow({ path, member }: { path: StaffPath; member: StaffMember }): ReactNode {
  const { account, name } = member;
  const remove = useGateWrite<void, unknown>(() => askGate(`${path}/${account}`, "DELETE"), path);
  return (
    <li className="flex flex-wrap items-center justify-between gap-3 px-3 py-2.5">
      <div className="min-w-0">
        {name && <p className="font-medium wrap-anywhere">{name}</p>}
        <AddressLabel address={account} />
      </div>
      <Button
        variant="secondary"
        size="sm"
        aria-label={`Remove ${name || account}`}
        busy={remove.isPending}
        onClick={() => remove.mutate()}
      >
        Remove
      </Button>
      {remove.error && (
        <Notice tone="bad" className="w-full">
          {remove.error.message}
        </Notice>
      )}
    </li>
  );
}

function StaffForm({ path, staff }: { path: StaffPath; staff: StaffMember[] }): ReactNode {
  const [text, setText] = useState("");
  const [name, setName] = useState("");
  const account = readAddress(text);
  const nameProblem = checkText(name, MAX_STAFF_NAME_LENGTH);
  const problem = account ? nameProblem && "Fix the name." : "Enter their address.";
  const add = useGateWrite<void, void>(async () => {
    await askGate(`${path}/${account}`, "PUT", { name: name.trim() });
    setText("");
    setName("");
  }, path);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!problem) add.mutate();
  }

  return (
    <form className="space-y-4" onSubmit={submit}>
      <div className="grid gap-3 sm:grid-cols-[3fr_2fr]">
        <AddressField label="Address" value={text} onChange={setText} />
        <TextField label="Name" optional value={name} error={nameProblem} onChange={setName} />
      </div>
      {add.error && <Notice tone="bad">{add.error.message}</Notice>}
      <Button type="submit" busy={add.isPending} disabledReason={problem}>
        {staff.some((one) => sameAddress(one.account, account)) ? "Rename" : "Add to door staff"}
      </Button>
    </form>
  );
}
