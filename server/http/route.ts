import type { z } from "zod";

import { describeCause } from "@/lib/chain/describeCause";
import { getSettings } from "@/server/config/settings";
import { readBytes, readJson, tooLarge } from "@/server/http/body";
import { openCookie } from "@/server/http/cookies";
import { readForm, type FormLimit } from "@/server/http/form";
import { countRequest, inLine, LIMITS, MAX_URL_LENGTH, type LimitName } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";

export interface Call<Params = unknown> {
  request: Request;
  url: URL;
  /** The app's origin, by the name that the caller's page uses. */
  origin: string;
  params: Params;
  /** The answer's headers, for cookies. They are sent with a refusal too. */
  headers: Headers;
  /** Nothing of the body is read until one of these is called, so first check who is asking. */
  readBody<T>(schema: z.ZodType<T>): Promise<T>;
  readForm(limit: FormLimit): Promise<FormData>;
  /** The body as it came, within the route's limit. */
  readBytes(): Promise<Buffer<ArrayBuffer>>;
}

export type RouteHandler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

/**
 * Every route goes through here, for its rate and size limits and, on a write, the origin check.
 * `handle` returns a `Response` or what to send as JSON, or throws a `Refusal`. Nothing is cached.
 */
export function route<Params = unknown>(
  limit: LimitName,
  handle: (call: Call<Params>) => Promise<object>,
  extraHeaders: Record<string, string> = {},
): RouteHandler<Params> {
  const { bodyBytes } = LIMITS[limit];
  return async (request, context) => {
    const headers = new Headers({ "cache-control": "no-store", ...extraHeaders });
    try {
      // The seal alone says whom to count, so a refusal costs no query. An older one has no account.
      const { account, nonce } = await openCookie({ request, headers }, "session");
      const asker = account ?? nonce;
      await countRequest(request.headers, limit, asker);
      const url = new URL(request.url);
      checkSize(request, url, bodyBytes);
      const origin =
        "takesAnyOrigin" in LIMITS[limit] ? getSettings().appOrigin : checkOrigin(request);
      const call: Call<Params> = {
        ...{ request, url, origin, headers, params: await context.params },
        readBody: (schema) => readJson(request, schema, bodyBytes),
        readForm: (formLimit) => readForm(request, formLimit, bodyBytes),
        readBytes: () => readBytes(request, bodyBytes),
      };
      const answer = await inLine(request.headers, limit, asker, () => handle(call));
      return answer instanceof Response ? answer : Response.json(answer, { headers });
    } catch (error) {
      const refusal = error instanceof Refusal ? error : unexpected(error);
      if (refusal.status === 503) logUnavailable(request, refusal.message, refusal.cause);
      for (const [name, value] of Object.entries(refusal.headers)) headers.set(name, value);
      return Response.json({ error: refusal.message }, { status: refusal.status, headers });
    }
  };
}

/** One line for each 503. It leaves out the query and any account, which say whom it is about. */
export function logUnavailable(
  { method, url }: Request,
  message: string,
  ...causes: unknown[]
): void {
  const because = causes
    .filter(Boolean)
    .map((cause) => ` Cause: ${describeCause(cause)}`)
    .join("");
  const path = new URL(url).pathname.replace(/0x[\da-f]{40}/gi, "[account]");
  console.error(`503 ${method} ${path}: ${message}${because}`);
}

function checkSize({ headers }: Request, url: URL, bodyBytes: number): void {
  if (url.pathname.length + url.search.length > MAX_URL_LENGTH) {
    throw new Refusal(414, `The address may be at most ${MAX_URL_LENGTH} characters long.`);
  }
  if (Number(headers.get("content-length")) > bodyBytes) throw tooLarge(bodyBytes);
}

/** Keeps another site from writing with a visitor's cookie. Returns the app's origin. */
function checkOrigin({ method, headers }: Request): string {
  const { appOrigin, isDemo } = getSettings();
  const origin = headers.get("origin");
  // People open the demo by either name.
  if (isDemo && origin === appOrigin.replace("//127.0.0.1", "//localhost")) return origin;
  if (method === "GET" || method === "HEAD" || origin === appOrigin) return appOrigin;
  throw new Refusal(403, `This works only from ${appOrigin}. Open the app at that address.`);
}

function unexpected(error: unknown): Refusal {
  console.error(error);
  return new Refusal(500, "The server failed. Try again.");
}
