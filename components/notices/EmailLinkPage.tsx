"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { PageMessage } from "@/components/ui/PageMessage";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";

const WORDS = {
  confirm: {
    ask: ["Confirm your address", "Confirm only if you asked for Latchkey's notices yourself."],
    button: "Confirm",
    done: ["Your address is confirmed", "Receipts, reminders and messages now reach you by email."],
  },
  unsubscribe: {
    ask: [
      "Stop notices by email?",
      "Deadlines still run, and some of them move money when nobody acts.",
    ],
    button: "Unsubscribe",
    done: ["You are unsubscribed", "Your address is erased. You can give one again at any time."],
  },
  leave: {
    ask: [
      "Stop this sender's mail?",
      "You get no more of its posts or invitations. Receipts and reminders go on, and so does what you have paid for.",
    ],
    button: "Unsubscribe",
    done: ["You are unsubscribed", "This sender can't write to you here, even after a new import."],
  },
} as const;

/** With no token, the link has done its work already. */
export function EmailLinkPage({
  action,
  token,
}: {
  action: keyof typeof WORDS;
  token: string | undefined;
}): ReactNode {
  const query = `?token=${encodeURIComponent(token ?? "")}` as const;
  const send = useGateWrite<void, unknown>(() =>
    askGate(
      action === "leave" ? `posts/unsubscribe${query}` : `me/email/${action}${query}`,
      "POST",
    ),
  );
  const undo = useGateWrite<void, void>(async () => {
    await askGate(`posts/unsubscribe${query}`, "DELETE");
    send.reset();
  });
  const isDone = token === undefined || send.isSuccess;
  const [title, text] = WORDS[action][isDone ? "done" : "ask"];
  const button =
    isDone && action === "leave" ? (
      <Button variant="secondary" busy={undo.isPending} onClick={() => undo.mutate()}>
        Take that back
      </Button>
    ) : isDone || send.error ? (
      <ButtonLink href="/me#notices" variant="secondary">
        Your notices
      </ButtonLink>
    ) : (
      <Button busy={send.isPending} onClick={() => send.mutate()}>
        {WORDS[action].button}
      </Button>
    );
  return (
    <PageMessage title={title} action={button}>
      <span role="status">{(send.error ?? undo.error)?.message ?? text}</span>
    </PageMessage>
  );
}
