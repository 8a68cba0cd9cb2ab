import { http, HttpRequestError, withRetry, type EIP1193RequestFn, type Transport } from "viem";

import { causesOf, isVerdict } from "@/lib/chain/rpcFailure";

interface Options {
  /** Of each try, in milliseconds. */
  timeout: number;
  /** The pauses between tries double from a fifth of a second. */
  retryCount: number;
  /** Lets calls that are made together share a request. */
  batchSize?: number;
  /** Once the provider has complained of the rate, calls go out at most this often. */
  limitedRate?: number;
  /** Told of each try. */
  onCall?: (method: string) => void;
}

const FIRST_PAUSE_MS = 200;
/** How long a complaint of the rate is remembered. */
const LIMITED_MS = 30_000;

/**
 * viem's HTTP transport, with its retries widened from a few error codes to every outage. A retry
 * goes alone, so no limit on batches can stop it.
 */
export function retryingHttp(url: string, options: Options): Transport {
  const { timeout, batchSize, limitedRate = Infinity } = options;
  const once = { timeout, retryCount: 0 };
  const pace = createPace(limitedRate);

  return (config) => {
    const alone = http(url, once)(config);
    const together = batchSize
      ? http(url, { ...once, batch: { batchSize, wait: 8 } })(config)
      : alone;

    const request: EIP1193RequestFn = (call, { retryCount, ...rest } = {}) => {
      let tries = 0;
      async function attempt(): Promise<never> {
        await pace.turn();
        options.onCall?.(call.method);
        const result = await (tries++ === 0 ? together : alone).request(call, rest);
        // viem would take this for a contract that says nothing.
        if (result === undefined || (result === null && call.method === "eth_call")) {
          throw new HttpRequestError({ url, details: "The node's answer has no result." });
        }
        return result as never;
      }
      return withRetry(attempt, {
        retryCount: retryCount ?? options.retryCount,
        delay: ({ count }) => FIRST_PAUSE_MS * 2 ** count * (0.75 + Math.random() / 2),
        shouldRetry({ error, count }) {
          if (isOverRate(error)) pace.slowDown();
          // A search of logs is mostly refused for its width, which its caller knows how to narrow.
          if (call.method === "eth_getLogs") return isOverRate(error);
          return error.name === "TimeoutError" ? count === 0 : !isVerdict(error);
        },
      });
    };
    return { ...together, request };
  };
}

function isOverRate(error: unknown): boolean {
  return causesOf(error).some(
    ({ status, code, details }) =>
      status === 429 ||
      code === 429 ||
      /\brate\b|request limit|too many requests|per second/i.test(String(details)),
  );
}

/** Spaces calls out for a while after each `slowDown`. */
function createPace(perSecond: number): { turn: () => Promise<void>; slowDown: () => void } {
  let [slowUntil, nextAt] = [0, 0];
  return {
    slowDown: () => void (slowUntil = performance.now() + LIMITED_MS),
    async turn() {
      const now = performance.now();
      if (now >= slowUntil) return;
      const wait = nextAt - now;
      nextAt = Math.max(nextAt, now) + 1_000 / perSecond;
      if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    },
  };
}
