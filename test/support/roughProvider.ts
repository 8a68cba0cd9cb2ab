// A loopback JSON-RPC proxy that makes a local node behave like a hosted provider.
// Its faults are taken from providers' documentation and public reports.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";

import { isHex, numberToHex } from "viem";

import {
  answerWithView,
  numberOf,
  rangeOf,
  type NodeView,
  type RpcAnswer,
  type RpcCall,
} from "./laggingNode";

export interface Faults {
  /** Each answer takes this much longer. */
  delayMs?: number;
  /** The share of HTTP requests, from 0 to 1, that reach a node one block behind. */
  behindShare?: number;
  /** A block's receipts come this long before `latest` has it, timed from the next request. */
  latestLagMs?: number;
  /** The most calls in a batch. */
  batchLimit?: number;
  /** The most calls in any second, for each key. `/a` and `/b` are two keys, and `/a/b` is `/a`'s. */
  callsPerSecond?: number;
  /** Blocks below this one are gone. 1n prunes block 0. */
  prunedBelow?: bigint;
  /** The most blocks in a search of logs. */
  logsRange?: number;
  /** Picks the calls that reach the node, and whose connection then breaks before the answer. */
  losesAnswer?: (call: RpcCall) => boolean;
  /** It hangs up, or gives this HTTP status with an error page. */
  down?: "hangUp" | number;
  /** Every request is first sent to another path, by a 308. */
  redirects?: boolean;
  /** A request with no User-Agent gets a 403. */
  wantsUserAgent?: boolean;
  /** Answers a call in the node's place, unless it returns nothing. */
  intercept?: (call: RpcCall) => RpcAnswer | undefined | void;
}

/** Every fault that a working provider may have, all at once. */
export const ROUGH: Faults = {
  delayMs: 30,
  behindShare: 0.3,
  latestLagMs: 2_000,
  batchLimit: 10,
  callsPerSecond: 15,
  prunedBelow: 1n,
  redirects: true,
  wantsUserAgent: true,
};

/** What a provider's free plan allows. `fastChain.ts` has the chain on which that is hardest. */
export const FREE_PLAN: Faults = { delayMs: 30, logsRange: 10 };

/** For `losesAnswer`: the first of the calls that match, and every `nth` from there. */
export function everyNth(nth: number, matches: (call: RpcCall) => boolean = () => true) {
  let count = 0;
  return (call: RpcCall) => matches(call) && count++ % nth === 0;
}

/** Errors that say nothing of the contract that was called. For `intercept`. */
export const PROVIDER_ERRORS = [
  { code: -32_007, message: "15/second request limit reached" },
  { code: -32_011, message: "no backend is currently healthy to serve traffic" },
  { code: -32_014, message: "maximum 10 calls in 1 batch" },
  { code: -32_001, message: "block not found" },
  { code: -32_603, message: "Internal error" },
  { code: -32_000, message: "execution aborted (timeout = 5s)" },
  { code: 4_444, message: "pruned history unavailable" },
  { code: 19, message: "Something nobody has seen before" },
];

/** A node's URL, or anything with an EIP-1193 `request`, such as an in-process chain's provider. */
export type Upstream = string | { request(call: RpcCall): Promise<unknown> };

type Request = RpcCall & { id: unknown };
type Asked = Request | Request[];

const MOVED = "/moved";
const CORS = { "access-control-allow-origin": "*", "access-control-allow-headers": "content-type" };
/** Its multiples spread evenly over 0 to 1, so a share is met with no randomness. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

async function askUpstream(upstream: Upstream, call: RpcCall): Promise<RpcAnswer> {
  if (typeof upstream === "string") {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, ...call });
    const headers = { "content-type": "application/json" };
    const response = await fetch(upstream, { method: "POST", headers, body });
    const { result, error } = await response.json();
    return error ? { error } : { result };
  }
  return upstream.request(call).then(
    (result) => ({ result }),
    ({ code = -32_000, message, data }) => ({
      error: { code: isHex(data) ? 3 : code, message, data },
    }),
  );
}

/** Starts the proxy. Its `faults` can be changed or replaced at any time. */
export async function startRoughProvider(upstream: Upstream, faults: Faults = {}) {
  const ask = (call: RpcCall) => askUpstream(upstream, call);
  const getHead = async () =>
    BigInt(`${(await ask({ method: "eth_blockNumber", params: [] })).result}`);
  const firstSeen = new Map([[await getHead(), -Infinity]]);
  const served = new Map<string | undefined, number[]>();
  let requests = 0;

  async function chooseNode(): Promise<NodeView> {
    const { behindShare = 0, latestLagMs = 0, prunedBelow: oldest } = provider.faults;
    const isBehind = (++requests * GOLDEN_RATIO) % 1 < behindShare;
    if (!isBehind && !latestLagMs) return { oldest };

    const newest = await getHead();
    if (!firstSeen.has(newest)) firstSeen.set(newest, Date.now());
    const [young] = [...firstSeen].find(([, time]) => time > Date.now() - latestLagMs) ?? [];
    const latest = young === undefined ? newest : young - 1n;
    if (isBehind) return { oldest, head: latest - 1n, receiptsUpTo: newest - 1n };
    return { oldest, head: young === undefined ? undefined : latest };
  }

  function isOverRate(path: string): boolean {
    const [, key] = path.split("/");
    const recent = (served.get(key) ?? []).filter((time) => time > Date.now() - 1_000);
    if (recent.length >= (provider.faults.callsPerSecond ?? Infinity)) return true;
    served.set(key, [...recent, Date.now()]);
    return false;
  }

  async function refuseRange(call: RpcCall): Promise<RpcAnswer | undefined> {
    const [{ logsRange }, range] = [provider.faults, rangeOf(call)];
    if (!logsRange || !range) return undefined;
    const from = numberOf(range.fromBlock) ?? (await getHead());
    const to = numberOf(range.toBlock) ?? (await getHead());
    const last = from + BigInt(logsRange - 1);
    if (to <= last) return undefined;
    provider.refused++;
    const message = `On this plan, you can make eth_getLogs requests with up to a ${logsRange} block range. Based on your parameters, this block range should work: [${numberToHex(from)}, ${numberToHex(last)}]`;
    return { error: { code: -32_600, message } };
  }

  async function answer(path: string, body: Asked): Promise<[status: number, body: unknown]> {
    const { batchLimit = Infinity, callsPerSecond, intercept } = provider.faults;
    const calls = [body].flat().map(({ id, method, params = [] }) => ({ id, method, params }));
    provider.calls.push(...calls.map(({ method, params }) => ({ path, method, params })));
    if (calls.length > batchLimit) {
      const error = { code: -32_014, message: `maximum ${batchLimit} calls in 1 batch` };
      provider.refused += calls.length;
      return [200, { jsonrpc: "2.0", id: null, error }];
    }

    const isRefused = calls.map(() => isOverRate(path));
    provider.refused += isRefused.filter(Boolean).length;
    const error = { code: -32_007, message: `${callsPerSecond}/second request limit reached` };
    const view = await chooseNode();
    const answers = await Promise.all(
      calls.map(async ({ id, ...call }, index) => ({
        ...{ jsonrpc: "2.0", id },
        ...(isRefused[index]
          ? { error }
          : (intercept?.(call) ??
            (await refuseRange(call)) ??
            (await answerWithView(view, call, ask)))),
      })),
    );
    return [isRefused.every(Boolean) ? 429 : 200, Array.isArray(body) ? answers : answers[0]];
  }

  const server = createServer(async (request, response) => {
    const { delayMs, down, losesAnswer, redirects, wantsUserAgent } = provider.faults;
    const path = request.url!;
    const send = (status: number, headers = {}, text = "") =>
      void response.writeHead(status, { ...CORS, ...headers }).end(text);

    if (down === "hangUp") return void request.socket.destroy();
    if (request.method === "OPTIONS") return send(204, { "access-control-max-age": "600" });
    if (down) return send(down, { "content-type": "text/html" }, "<h1>Try later</h1>");
    if (wantsUserAgent && !request.headers["user-agent"]) return send(403, {}, "Forbidden");
    if (redirects && !path.startsWith(MOVED)) return send(308, { location: MOVED + path });
    try {
      const asked = (await json(request)) as Asked;
      const [status, body] = await answer(path.replace(MOVED, ""), asked);
      if (delayMs) await pause(delayMs);
      const calls = [asked].flat().map(({ method, params = [] }) => ({ method, params }));
      if (losesAnswer && calls.filter(losesAnswer).length > 0) {
        provider.lost++;
        // A browser repeats a request by itself if not one byte of the answer has come.
        return void response.writeHead(200, CORS).write("{", () => request.socket.destroy());
      }
      send(status, { "content-type": "application/json" }, JSON.stringify(body));
    } catch {
      send(502, {}, "Bad gateway");
    }
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");

  const provider = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    faults: { ...faults },
    /** Every call that it was sent. Each in a batch counts, as it does on a provider's bill. */
    calls: [] as (RpcCall & { path: string })[],
    /** How many of them were over a limit. */
    refused: 0,
    /** How many answers were lost. */
    lost: 0,
    close: () => server.close().closeAllConnections(),
  };
  return provider;
}
