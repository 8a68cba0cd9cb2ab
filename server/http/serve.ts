import { randomUUID } from "node:crypto";

import { describeCause } from "@/lib/chain/describeCause";
import { getSettings } from "@/server/config/settings";
import { readBytes, tooLarge } from "@/server/http/body";
import { openCookie } from "@/server/http/cookies";
import { readForm } from "@/server/http/form";
import { countRequest, inLine, LIMITS, MAX_URL_LENGTH } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";
import type { Call, Route } from "@/server/http/route";
import { inRequest, log } from "@/server/log/log";
import { METRICS } from "@/server/log/metrics";

/** Every request goes through here, and is counted and logged by its route's name alone. */
export function serve(route: Route, request: Request, params: object = {}): Promise<Response> {
  const [id, began] = [randomUUID(), performance.now()];
  return inRequest(id, async () => {
    const response = await answer(route, request, params);
    const [{ status }, ms] = [response, Math.round(performance.now() - began)];
    response.headers.set("x-request-id", id);
    METRICS.requests.observe({ route: route.name, status }, ms / 1_000);
    log.info({ route: route.name, status, ms }, "Answered");
    return response;
  });
}

/** Applies the rate and size limits and, on a write, the origin check. */
async function answer(route: Route, request: Request, params: object): Promise<Response> {
  const { limit } = route;
  const { bodyBytes } = LIMITS[limit];
  const headers = new Headers({ "cache-control": "no-store" });
  if (route.isShared) headers.set("access-control-allow-origin", "*");
  try {
    // The seal alone says whom to count, so a refusal costs no query. An older one has no account.
    const { account, nonce } = await openCookie({ request, headers }, "session");
    const asker = account ?? nonce;
    await countRequest(request.headers, limit, asker);
    const url = new URL(request.url);
    checkSize(request, url, bodyBytes);
    const origin =
      "takesAnyOrigin" in LIMITS[limit] ? getSettings().appOrigin : checkOrigin(request);
    const call: Call<object> = {
      ...{ request, url, origin, headers, params },
      readForm: (formLimit) => readForm(request, formLimit, bodyBytes),
      readBytes: () => readBytes(request, bodyBytes),
    };
    const result = await inLine(request.headers, limit, asker, () => route.run(call));
    return result instanceof Response ? result : Response.json(result, { headers });
  } catch (error) {
    const refusal = error instanceof Refusal ? error : unexpected(error);
    if (refusal.status === 503) logUnavailable(request, refusal.message, refusal.cause);
    for (const [name, value] of Object.entries(refusal.headers)) headers.set(name, value);
    return Response.json({ error: refusal.message }, { status: refusal.status, headers });
  }
}

/** One line for each 503. It leaves out the query, and the log any account, which say whom it is about. */
export function logUnavailable(
  { method, url }: Request,
  message: string,
  ...causes: unknown[]
): void {
  const because = causes
    .filter(Boolean)
    .map((cause) => ` Cause: ${describeCause(cause)}`)
    .join("");
  const path = new URL(url).pathname.replace(/(?<=\/signin\/)[^/]+/, "[id]");
  log.error(`503 ${method} ${path}: ${message}${because}`);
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
  // Its frames, without the message, which `describeCause` cleans.
  const stack =
    error instanceof Error
      ? error.stack?.split("\n").filter((line) => /^\s+at /.test(line))
      : undefined;
  log.error({ stack }, `A request failed. Cause: ${describeCause(error)}`);
  return new Refusal(500, "The server failed. Try again.");
}
