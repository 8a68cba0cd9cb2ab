import { type IndexParams, toQuery } from "@/lib/indexer/client";
import { getSettings } from "@/server/config/settings";
import { Refusal, unavailable } from "@/server/http/refusal";

const TIMEOUT_MS = 10_000;

/** No dots, slashes or escapes, so a path can't climb out or name another host. */
const SEGMENT = /^[\w-]{1,100}$/;

/** Ponder's own routes that are for whoever runs it, not for visitors. */
const PRIVATE_ROUTES = ["metrics", "health", "ready"];

/** Passes a GET on to the indexer. Nothing of the request goes with it but its path and query. */
export async function askIndexer(
  indexerUrl: string,
  path: readonly string[],
  search: string,
): Promise<Response> {
  if (!path.every((segment) => SEGMENT.test(segment)) || PRIVATE_ROUTES.includes(path[0] ?? "")) {
    throw new Refusal(404, "There is no such list.");
  }
  return fetchJson(`${indexerUrl}/${path.join("/")}${search}`);
}

/** One of the indexer's lists, for the server's own use. `body` carries what no URL has room for. */
export async function readIndex<T>(path: string, params?: IndexParams, body?: object): Promise<T> {
  const url = `${getSettings().indexerUrl}/${path}${toQuery(params)}`;
  const response = await fetchJson(url, body && { method: "POST", body: JSON.stringify(body) });
  if (!response.ok) throw new Refusal(response.status, (await response.json()).error);
  return response.json();
}

async function fetchJson(url: string, init?: RequestInit): Promise<Response> {
  const [{ status, headers }, body] = await get(url, init);
  if (status >= 500) throw unavailable("The indexer could not answer.", `HTTP ${status}`);
  if (!headers.get("content-type")?.startsWith("application/json")) {
    throw new Refusal(404, "There is no such list.");
  }
  return new Response(body, {
    status,
    headers: { "content-type": "application/json", "cache-control": "no-store" },
  });
}

async function get(url: string, init?: RequestInit): Promise<[Response, body: string]> {
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { ...init, signal, redirect: "error", cache: "no-store" });
    return [response, await response.text()];
  } catch (error) {
    const isSlow = error instanceof Error && error.name === "TimeoutError";
    throw unavailable(
      `The indexer ${isSlow ? "did not answer in time" : "is not reachable"}.`,
      error,
    );
  }
}
