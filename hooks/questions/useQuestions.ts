import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useGateQuery } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { askGate } from "@/lib/http/api";
import type { CheckoutForm, Given } from "@/lib/questions/schemas";

/** What the holder asks at checkout. Anyone may read that, so it outlasts a change of session. */
export function useQuestions(accessId: bigint): UseQueryResult<CheckoutForm> {
  return useQuery({
    queryKey: questionsKey(accessId),
    queryFn: () => askGate(`access/${accessId}/questions`),
  });
}

export function questionsKey(accessId: bigint): string[] {
  return ["questions", String(accessId)];
}

export function answersPath(
  accessId: bigint,
  account: Address | undefined,
): `access/${bigint}/answers/${string}` {
  return `access/${accessId}/answers/${account}`;
}

/** An account's answers, once this browser is signed in. They are for it and for the holder. */
export function useAnswers(accessId: bigint, account: Address | undefined): UseQueryResult<Given> {
  const path = answersPath(accessId, account);
  return useGateQuery(path, useIsSignedIn() && (() => askGate(path)));
}
