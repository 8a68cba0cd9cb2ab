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
    return refuse(404, "There is no such list.");
  }
  const route = `/${path.join("/")}${search}`;

  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(indexerUrl + route, {
      signal,
      redirect: "error",
      cache: "no-store",
    });
    const body = await response.text();
    if (response.status >= 500) return refuse(503, "The indexer could not answer.");
    if (!response.headers.get("content-type")?.startsWith("application/json")) {
      return refuse(404, "There is no such list.");
    }
    return answer(response.status, body);
  } catch (error) {
    const isSlow = error instanceof Error && error.name === "TimeoutError";
    return refuse(
      503,
      isSlow ? "The indexer did not answer in time." : "The indexer is not reachable.",
    );
  }
}

function refuse(status: number, error: string): Response {
  return answer(status, JSON.stringify({ error }));
}

function answer(status: number, body: string): Response {
  const headers = { "content-type": "application/json", "cache-control": "no-store" };
  return new Response(body, { status, headers });
}
