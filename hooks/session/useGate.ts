// Reads and writes of the routes that need a session. One that finds it gone brings sign-in back.
// Signing in drops every read, so one that a write must refresh belongs inside `SignedIn`.
import {
  skipToken,
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";

import { useWallet } from "@/hooks/chain/useWallet";
import { setSession } from "@/hooks/session/useSession";
import { askGate, hasStatus, type AnswerOf, type PathOf } from "@/lib/http/api";

const REFRESH_MS = 30_000;

function watchSession<T>(queryClient: QueryClient, request: Promise<T>): Promise<T> {
  return request.catch((error: unknown) => {
    if (hasStatus(error, 401)) setSession(queryClient, { account: null });
    throw error;
  });
}

/** JSON from `/api/<path>`. It is asked again when anything in `dependsOn` changes. */
export function useGateRead<Path extends PathOf<"GET">>(
  path: Path,
  ...dependsOn: unknown[]
): UseQueryResult<AnswerOf<"GET", Path>> {
  return useGateQuery(path, () => askGate(path), dependsOn);
}

/** The same for a read that is not a plain GET. Pass no function to wait. */
export function useGateQuery<T>(
  path: string,
  ask: (() => Promise<T>) | false,
  dependsOn: unknown[] = [],
): UseQueryResult<T> {
  const queryClient = useQueryClient();
  const { account } = useWallet();
  return useQuery({
    queryKey: ["gate", path, account, ...dependsOn],
    queryFn: ask ? () => watchSession(queryClient, ask()) : skipToken,
    refetchInterval: REFRESH_MS,
  });
}

/** A write. The read at `refreshes` is asked again before it settles, whether it worked or not. */
export function useGateWrite<Input, Output>(
  write: (input: Input) => Promise<Output>,
  refreshes?: string,
): UseMutationResult<Output, Error, Input> {
  const queryClient = useQueryClient();
  return useMutation({
    networkMode: "always",
    mutationFn: (input) => watchSession(queryClient, write(input)),
    async onSettled() {
      if (!refreshes) return;
      // A first read that is still on its way would be kept, though it began before the write.
      await queryClient.cancelQueries({ queryKey: ["gate", refreshes] });
      await queryClient.invalidateQueries({ queryKey: ["gate", refreshes] });
    },
  });
}
