import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";

import { refreshLists } from "@/hooks/queryClient";
import { useAppConfig, useChainClient } from "@/hooks/useAppConfig";
import { setChainTime, tickChainTime } from "@/hooks/useChainTime";
import { getChainHead } from "@/lib/chain/time";

/** However fast blocks come, what is on screen is read again at most this often. */
const POLL_MS = { demo: 1_500, network: 8_000 };

/** The indexer may not have a block this young yet. */
const FRESH_SECONDS = 5n;

/** The app's one block watcher: it sets the clock and refreshes reads. Says if the chain is down. */
export function useChainWatcher(): { isDown: boolean } {
  const { isDemo } = useAppConfig();
  const client = useChainClient();
  const queryClient = useQueryClient();
  const head = useQuery({
    queryKey: ["head"],
    async queryFn() {
      const { blockNumber, blockTime, now } = await getChainHead(client);
      return { blockNumber, now, isFresh: now - blockTime <= FRESH_SECONDS };
    },
    refetchInterval: isDemo ? POLL_MS.demo : POLL_MS.network,
  });
  const { blockNumber, now, isFresh } = head.data ?? {};
  // A query with no data goes back to "pending" on each try, so its status would flicker.
  const isDown = head.errorUpdatedAt > head.dataUpdatedAt;

  useEffect(() => {
    if (now !== undefined) setChainTime(now);
  }, [now]);

  useEffect(() => {
    const timer = setInterval(tickChainTime, 250);
    return () => clearInterval(timer);
  }, []);

  const isFirst = useRef(true);
  useEffect(() => {
    if (!isDown && blockNumber === undefined) return;
    const wasFirst = isFirst.current;
    isFirst.current = false;
    if (isDown || wasFirst) return;

    const keep = { cancelRefetch: false };
    void queryClient.invalidateQueries({ queryKey: ["chain"] }, keep);
    void queryClient.invalidateQueries(
      { queryKey: ["constant"], predicate: ({ state }) => state.status === "error" },
      keep,
    );
  }, [blockNumber, isDown, queryClient]);

  // Every block of the demo is someone's action. On a busy network, lists keep to their own timer.
  useEffect(() => {
    if (isDemo && isFresh) refreshLists(queryClient);
  }, [blockNumber, isDemo, isFresh, queryClient]);

  return { isDown };
}
