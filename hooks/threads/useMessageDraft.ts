import type { UseMutationResult } from "@tanstack/react-query";
import { useState } from "react";

import { useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import type { ConnectionRef } from "@/lib/access/types";
import {
  BLANK_MESSAGE,
  checkMessage,
  sendMessage,
  threadPath,
  type MessageDraft,
} from "@/lib/threads/thread";

export interface Composing {
  draft: MessageDraft;
  setDraft: (draft: MessageDraft) => void;
  problem: string | undefined;
  /** Signs in if it must, posts the draft and clears it.  */
  sending: UseMutationResult<void, Error, void>;
}

/** A message that is being written for a connection's thread. */
export function useMessageDraft(target: ConnectionRef): Composing {
  const [draft, setDraft] = useState(BLANK_MESSAGE);
  const [isSignedIn, signIn] = [useIsSignedIn(), useSignIn()];
  const path = threadPath(target);
  const sending = useGateWrite<void, void>(async () => {
    if (!isSignedIn) await signIn.mutateAsync();
    await sendMessage(path, draft);
    setDraft(BLANK_MESSAGE);
  }, path);
  return { draft, setDraft, problem: checkMessage(draft), sending };
}
