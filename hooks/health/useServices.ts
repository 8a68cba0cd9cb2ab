import { useQuery } from "@tanstack/react-query";

import type { Services } from "@/lib/health/schemas";
import { askGate } from "@/lib/http/api";

const NONE: Services = { worker: false, mail: false, relayer: null };

/** What the server's worker can do. Undefined while that loads, and nothing if the server is down. */
export function useServices(): Services | undefined {
  const { data, failureCount } = useQuery({
    queryKey: ["services"],
    queryFn: () => askGate("services"),
    staleTime: 30_000,
  });
  return data ?? (failureCount > 0 ? NONE : undefined);
}
