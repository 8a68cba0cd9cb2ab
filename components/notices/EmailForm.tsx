"use client";

import { useState, type ReactNode } from "react";

import { GateState } from "@/components/session/GateState";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { getOwnZone } from "@/lib/text/localTime";

const PATH = "me/email";

/** The signed-in account's address for notices. */
export function EmailForm(): ReactNode {
  const [text, setText] = useState("");
  const ask = useGateWrite<void, unknown>(
    () => askGate(PATH, "PUT", { email: text, timeZone: getOwnZone() }),
    PATH,
  );
  const erase = useGateWrite<void, unknown>(() => askGate(PATH, "DELETE"), PATH);
  const stop = (
    <Button variant="secondary" size="sm" busy={erase.isPending} onClick={() => erase.mutate()}>
      Stop and erase
    </Button>
  );
  return (
    <GateState query={useGateRead(PATH)}>
      {({ email, pendingEmail }) => (
        <form
          className="space-y-4"
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            ask.mutate(undefined, { onSuccess: () => setText("") });
          }}
        >
          {email && (
            <Notice tone="good" action={stop}>
              Notices go to <span className="wrap-anywhere">{email}</span>.
            </Notice>
          )}
          {pendingEmail && (
            <Notice title="Check your inbox">
              Open the link that we sent to <span className="wrap-anywhere">{pendingEmail}</span>.
            </Notice>
          )}
          {erase.error && <Notice tone="bad">{erase.error.message}</Notice>}
          <TextField
            label={email ? "Another email" : "Email"}
            // With type="email", a browser may rewrite a domain in another script as it is typed.
            inputMode="email"
            autoCapitalize="off"
            spellCheck={false}
            autoComplete="email"
            hint="It stays off the chain, and no seller or buyer sees it."
            value={text}
            error={ask.error?.message}
            onChange={setText}
          />
          <Button
            type="submit"
            variant="secondary"
            busy={ask.isPending}
            disabled={text.trim() === ""}
          >
            Send a confirmation
          </Button>
        </form>
      )}
    </GateState>
  );
}
