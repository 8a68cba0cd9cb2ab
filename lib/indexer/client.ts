import type { Page } from "@/lib/indexer/page";

export type IndexParams = Record<string, string | number | bigint | boolean | undefined>;

/** The indexer, which serves lists and history, is down or out of reach. */
export class IndexUnavailableError extends Error {
  override name = "IndexUnavailableError";
}

/** The indexer answered, and refused the request. */
class IndexRequestError extends Error {
  override name = "IndexRequestError";

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The address of one of the indexer's routes. Empty parameters are left out. */
export function indexUrl(path: string, params?: IndexParams): string {
  return `/api/index/${path.replace(/^\//, "")}${toQuery(params)}`;
}

export function toQuery(params: IndexParams = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined && value !== "") query.set(name, String(value));
  }
  const search = query.toString();
  return search && `?${search}`;
}

/** Fetches JSON from the indexer through the app. Big numbers arrive as decimal strings. */
export async function fetchIndex<T>(path: string, params?: IndexParams): Promise<T> {
  let response: Response;
  let body: unknown;
  try {
    response = await fetch(indexUrl(path, params), { signal: AbortSignal.timeout(15_000) });
    body = await response.json();
  } catch (cause) {
    throw new IndexUnavailableError("Lists are unavailable.", { cause });
  }
  if (response.ok) return body as T;
  if (response.status >= 500) throw new IndexUnavailableError("Lists are unavailable.");

  const reason = (body as { error?: unknown } | null)?.error;
  const message = typeof reason === "string" ? reason : "The request for this list was refused.";
  throw new IndexRequestError(response.status, message);
}

/** Every row of one of the indexer's lists, in the largest pages that it serves. */
export async function fetchAllRows<Row>(path: string, params: IndexParams = {}): Promise<Row[]> {
  const rows: Row[] = [];
  for (let page = 0; ; page++) {
    const { items, hasNext } = await fetchIndex<Page<Row>>(path, {
      ...params,
      page,
      pageSize: 1_000,
    });
    rows.push(...items);
    if (!hasNext) return rows;
  }
}
