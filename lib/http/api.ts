import type { z } from "zod";

import { saveFile } from "@/lib/browser/saveFile";

/** The server's list of routes adds `route` to this, so that no code of the server's is imported. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Api {}

type Method = "GET" | "POST" | "PUT" | "DELETE";
type Declared = Api extends { route: infer Route } ? Route : never;
type Filled<Path> = Path extends `${infer Head}{${string}}${infer Rest}`
  ? `${Head}${string}${Filled<Rest>}`
  : Path;

/** The paths below `/api/` at which a route answers a method with JSON. */
export type PathOf<M extends Method, Route = Declared> = Route extends {
  name: `${M} /api/${infer Path}`;
  answer: z.ZodType;
}
  ? Filled<Path> | `${Filled<Path>}?${string}`
  : never;

type RouteAt<M extends Method, Path, Route = Declared> = Route extends unknown
  ? Path extends PathOf<M, Route>
    ? Route
    : never
  : never;

export type AnswerOf<M extends Method, Path> = z.output<RouteAt<M, Path>["answer"]>;

type BodyOf<M extends Method, Path> = RouteAt<M, Path>["body"] extends string | undefined
  ? FormData | Blob
  : z.input<NonNullable<RouteAt<M, Path>["body"]>>;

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
export async function askGate<Path extends PathOf<M>, M extends Method = "GET">(
  path: Path,
  method?: M,
  body?: BodyOf<M, Path>,
): Promise<AnswerOf<M, Path>> {
  const isUpload = body instanceof FormData || body instanceof Blob;
  const json = body &&
    !isUpload && { headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${path}`, {
    method,
    signal: AbortSignal.timeout(TIMEOUT_MS[isUpload ? "upload" : "json"]),
    ...(isUpload ? { body } : json),
  }).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer as AnswerOf<M, Path>;
  throw toGateError(response, answer);
}

/** Saves what `/api/<path>` answers as a file, and throws a refusal as `askGate` does. */
export async function saveFromGate(path: string, name: string): Promise<void> {
  const response = await fetch(`/api/${path}`, {
    signal: AbortSignal.timeout(TIMEOUT_MS.upload),
  }).catch(() => undefined);
  if (!response?.ok) throw toGateError(response, await response?.json().catch(() => undefined));
  saveFile(await response.blob(), name);
}

function toGateError(response: Response | undefined, answer: unknown): GateError {
  const reason = (answer as { error?: unknown } | undefined)?.error;
  if (!response || typeof reason !== "string")
    return new GateError(0, "We can't reach the server. Check your connection and try again.");
  return new GateError(
    response.status,
    reason,
    Number(response.headers.get("retry-after")) || undefined,
  );
}

/** Of all the files of one message. */
export const MAX_FILE_BYTES = 10_000_000;
