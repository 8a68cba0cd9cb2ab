import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";

import { refreshLists, refreshReads, retryAfterOutage } from "@/hooks/chain/queryClient";
import { setChainTime, tickChainTime } from "@/hooks/chain/useChainTime";
import { useAppConfig, useChainClient } from "@/hooks/config/useAppConfig";
import { getChainHead } from "@/lib/chain/time";

/**
 * However fast blocks come, what is on screen is read again at most this often. A provider counts
 * each call, so a page that nobody touches asks once a minute, and a hidden one never.
 */
const POLL_MS = { demo: 1_500, inUse: 8_000, idle: 60_000 };
/** Such a page also repeats only this many of its reads each time, in turns, however many it has. */
const IDLE_READS = 3;
const SIGNS_OF_USE = ["pointermove", "pointerdown", "keydown", "wheel"];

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
    refetchInterval: (query) => (isDemo ? POLL_MS.demo : retryAfterOutage(query) || POLL_MS.idle),
  });
  const { blockNumber, now, isFresh } = head.data ?? {};
  // A query with no data goes back to "pending" on each try, so its status would flicker.
  const isDown = head.errorUpdatedAt > head.dataUpdatedAt;

  useEffect(() => {
    if (now !== undefined) setChainTime(now);
  }, [now]);

  useEffect(() => {
    // Passing dates cause reads, so the clock too rests while the page is hidden.
    const timer = setInterval(() => document.hidden || tickChainTime(), 250);
    return () => clearInterval(timer);
  }, []);

  const { refetch, dataUpdatedAt } = head;
  const answeredAt = Math.max(dataUpdatedAt, head.errorUpdatedAt);
  const usedAt = useRef(0);
  useEffect(() => {
    const listening = new AbortController();
    function onUse(): void {
      usedAt.current = Date.now();
      if (usedAt.current - answeredAt >= POLL_MS.inUse) void refetch({ cancelRefetch: false });
    }
    const options = { passive: true, signal: listening.signal };
    for (const type of SIGNS_OF_USE) window.addEventListener(type, onUse, options);
    return () => listening.abort();
  }, [answeredAt, refetch]);

  const isFirst = useRef(true);
  const changedAt = useRef(0);
  useEffect(() => {
    if (!isDown && blockNumber === undefined) return;
    const wasFirst = isFirst.current;
    isFirst.current = false;
    if (isDown || wasFirst) return;

    changedAt.current = Date.now();
    void queryClient.invalidateQueries(
      { queryKey: ["constant"], predicate: ({ state }) => state.status === "error" },
      { cancelRefetch: false },
    );
  }, [blockNumber, isDown, queryClient]);

  useEffect(() => {
    const isIdle = !isDemo && dataUpdatedAt - usedAt.current > POLL_MS.inUse;
    refreshReads(queryClient, changedAt.current, isIdle ? IDLE_READS : Infinity);
  }, [dataUpdatedAt, isDemo, queryClient]);

  // Every block of the demo is someone's action. On a busy network, lists keep to their own timer.
  useEffect(() => {
    if (isDemo && isFresh) refreshLists(queryClient);
  }, [blockNumber, isDemo, isFresh, queryClient]);

  return { isDown };
}
