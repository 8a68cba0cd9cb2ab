"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { checkReturnUrl } from "@/lib/site/returns";

/** A link to the checkout for the holder's own site, and the addresses that it may return to. */
export function ButtonCard({ access }: TabProps): ReactNode {
  return (
    <Card
      title="A button for your site"
      description="It opens the checkout, and brings the buyer back to a page that you list here."
    >
      <SignedIn compact purpose="list return addresses and set up webhooks">
        <ListedReturns access={access} />
      </SignedIn>
    </Card>
  );
}

function ListedReturns({ access }: TabProps): ReactNode {
  const path = `access/${access.id}/returns` as const;
  return (
    <GateState query={useGateRead(path)}>
      {({ items }) => <Returns access={access} path={path} listed={items} />}
    </GateState>
  );
}

function Returns({
  access,
  path,
  listed,
}: TabProps & { path: `access/${bigint}/returns`; listed: string[] }): ReactNode {
  const [text, setText] = useState("");
  const save = useGateWrite((items: string[]) => askGate(path, "PUT", { items }), path);
  const { checkout } = useJobWords();
  const problem = text.trim() === "" ? undefined : checkReturnUrl(text.trim());
  // The query is encoded, so nothing in the link needs escaping in HTML.
  const snippetOf = (url: string): string =>
    `<a href="${location.origin}/access/${access.id}?${new URLSearchParams({ return: url })}">${checkout.button}</a>`;
  return (
    <>
      {listed.map((url) => (
        <div key={url} className="space-y-2 border-b pb-5">
          <div className="flex items-center justify-between gap-3 text-sm font-medium">
            <span className="min-w-0 break-all">{url}</span>
            <Button
              variant="ghost"
              size="sm"
              aria-label={`Remove ${url}`}
              onClick={() => save.mutate(listed.filter((one) => one !== url))}
            >
              Remove
            </Button>
          </div>
          <CopyField label={`HTML for ${url}`} text={snippetOf(url)} />
        </div>
      ))}
      <form
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (text.trim() && !problem)
            save.mutate([...new Set([...listed, text.trim()])], { onSuccess: () => setText("") });
        }}
      >
        <TextField
          label="Return address"
          hint="The buyer comes back with ?access= and ?account=. Anyone can type those, so check them on your server."
          inputMode="url"
          placeholder="https://example.org/thanks"
          value={text}
          error={save.error?.message}
          onChange={setText}
        />
        <Button
          type="submit"
          variant="secondary"
          busy={save.isPending}
          disabled={text.trim() === ""}
          disabledReason={problem}
        >
          Add the address
        </Button>
      </form>
    </>
  );
}
