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
  const [{ status, headers }, body] = await get(`${indexerUrl}/${path.join("/")}${search}`);
  if (status >= 500) throw unavailable("The indexer could not answer.", `HTTP ${status}`);
  if (!headers.get("content-type")?.startsWith("application/json")) {
    throw new Refusal(404, "There is no such list.");
  }
  return new Response(body, {
    status,
    headers: { "content-type": "application/json", "cache-control": "no-store" },
  });
}

async function get(url: string): Promise<[Response, body: string]> {
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { signal, redirect: "error", cache: "no-store" });
    return [response, await response.text()];
  } catch (error) {
    const isSlow = error instanceof Error && error.name === "TimeoutError";
    throw unavailable(
      `The indexer ${isSlow ? "did not answer in time" : "is not reachable"}.`,
      error,
    );
  }
}
