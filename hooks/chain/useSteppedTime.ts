import { useChainTime } from "@/hooks/chain/useChainTime";

const STEP = 30n;

/** The chain's time in steps of half a minute, for a query that is not to be sent each second. */
export function useSteppedTime(): bigint | undefined {
  const now = useChainTime();
  return now && now - (now % STEP);
}
