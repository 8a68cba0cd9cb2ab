import http from "node:http";
import https from "node:https";

import { custom, type Transport } from "viem";

interface Options {
  timeout: number;
  retryCount: number;
}

/**
 * JSON-RPC over Node's own HTTP client, which takes a third less time than `fetch` for a local
 * node. It follows no redirect and tells no failure from another, so it suits only the access check.
 */
export function plainTransport(url: string, { timeout, retryCount }: Options): Transport {
  async function request({
    method,
    params,
  }: {
    method: string;
    params?: unknown;
  }): Promise<unknown> {
    const text = await post(
      url,
      JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
      timeout,
    );
    const { result, error } = JSON.parse(text) as { result?: unknown; error?: unknown };
    if (result === undefined || error)
      throw new Error("The node gave no result.", { cause: error });
    return result;
  }
  return custom({ request }, { retryCount });
}

function post(url: string, body: string, timeout: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { method: "POST", headers: { "content-type": "application/json" } };
    const request = (/^https:/i.test(url) ? https : http).request(url, options, (response) => {
      let text = "";
      response.setEncoding("utf8").on("data", (chunk: string) => (text += chunk));
      response.on("end", () => resolve(text)).on("error", reject);
    });
    const timer = setTimeout(() => request.destroy(new Error("The node timed out.")), timeout);
    request.on("close", () => clearTimeout(timer)).on("error", reject);
    request.end(body);
  });
}
