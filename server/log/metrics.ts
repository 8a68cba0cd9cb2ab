import { Counter, Histogram, Registry } from "prom-client";

import { shared } from "@/server/config/shared";

/** What this process counts as it works. */
export const METRICS = shared("metrics", () => {
  const registry = new Registry();
  return {
    registry,
    requests: new Histogram({
      name: "latchkey_request_duration_seconds",
      help: "The time that each route takes to answer.",
      labelNames: ["route", "status"],
      buckets: [0.01, 0.05, 0.25, 1, 5],
      registers: [registry],
    }),
    rpcCalls: new Counter({
      name: "latchkey_rpc_calls_total",
      help: "Calls to the chain's RPC from this process, with each retry.",
      labelNames: ["method"],
      registers: [registry],
    }),
  };
});
