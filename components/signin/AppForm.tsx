"use client";

import { type FormEvent, type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateWrite } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import { askGate } from "@/lib/http/api";
import { checkRedirect, MAX_APP_NAME_LENGTH } from "@/lib/signin/apps";
import type { Credentials } from "@/lib/signin/schemas";

export function AppForm({
  access,
  onAdded,
}: TabProps & { onAdded: (credentials: Credentials) => void }): ReactNode {
  const { offer } = useJobWords();
  const path = `access/${access.id}/apps` as const;
  const [name, setName] = useState("");
  const [text, setText] = useState("");
  const [roles, setRoles] = useState<number[]>([]);
  const redirectUris = text.split(/\s+/).filter(Boolean);
  const problem =
    (!name.trim() && "Give it a name.") ||
    (redirectUris.length === 0 && "Give its redirect address.") ||
    redirectUris.map(checkRedirect).find(Boolean);
  const add = useGateWrite<void, void>(async () => {
    onAdded(await askGate(path, "POST", { name, redirectUris, roles }));
    setName("");
    setText("");
    setRoles([]);
  }, path);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!problem) add.mutate();
  }

  return (
    <Card title="Add an app">
      <form className="space-y-5" onSubmit={submit}>
        <TextField
          label="Name"
          hint="People see it when they sign in."
          maxLength={MAX_APP_NAME_LENGTH}
          value={name}
          onChange={setName}
        />
        <TextArea
          label="Redirect addresses"
          mono
          rows={2}
          placeholder="https://wiki.example.org/oauth2/callback"
          hint="The app's own settings show this. One on each line."
          spellCheck={false}
          value={text}
          onChange={setText}
        />
        {access.roles.length > 1 && (
          <div role="group" aria-label="Only for" className="space-y-2">
            <p className="text-sm text-muted">Tick none to let in every {offer}.</p>
            {access.roles.map(({ id, name: role }) => (
              <Checkbox
                key={id}
                label={partName(role)}
                checked={roles.includes(id)}
                onChange={(isOn) =>
                  setRoles(isOn ? [...roles, id] : roles.filter((other) => other !== id))
                }
              />
            ))}
          </div>
        )}
        {add.error && <Notice tone="bad">{add.error.message}</Notice>}
        <Button type="submit" busy={add.isPending} disabledReason={problem}>
          Add the app
        </Button>
      </form>
    </Card>
  );
}
