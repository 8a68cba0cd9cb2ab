const TIMEOUT_MS = { json: 30_000, upload: 300_000 };

/** One of the app's own routes refused, or could not be reached: then the status is 0. */
export class GateError extends Error {
  override name = "GateError";

  constructor(
    readonly status: number,
    message: string,
    /** The seconds after which it asks to be tried again, if it says. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GateError && statuses.includes(error.status);
}

/** Calls `/api/<path>` from the browser, with its session cookie. */
export async function askGate<T>(
  path: string,
  method: "GET" | "POST" | "PUT" | "DELETE" = "GET",
  body?: object,
): Promise<T> {
  const isUpload = body instanceof FormData || body instanceof Blob;
  const json = body &&
    !isUpload && { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${path}`, {
    method,
    signal: AbortSignal.timeout(TIMEOUT_MS[isUpload ? "upload" : "json"]),
    ...(isUpload ? { body } : json),
  }).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer as T;

  const reason = (answer as { error?: unknown } | undefined)?.error;
  if (response && typeof reason === "string") {
    const retryAfter = Number(response.headers.get("retry-after")) || undefined;
    throw new GateError(response.status, reason, retryAfter);
  }
  throw new GateError(0, "We can't reach the server. Check your connection and try again.");
}

/** Of all the files of one message. */
export const MAX_FILE_BYTES = 10_000_000;
