import type { IncomingMessage } from "node:http";

import { mergeSpans, type Span } from "@/lib/sales/units";
import { CalendarFileError, MAX_CALENDAR_BYTES } from "@/lib/stays/upload/limits";
import type { Setting } from "@/lib/stays/upload/parseCalendar";
import { readCalendarFile } from "@/lib/stays/upload/readCalendarFile";
import { describeMiss, requestPublic } from "@/server/http/publicUrl";

const TIMEOUT_SECONDS = 15;
const MAX_REDIRECTS = 5;

/** The answer's headers that make the next request conditional, by the names that it sends them under. */
const VALIDATORS = { "if-none-match": "etag", "if-modified-since": "last-modified" };

export interface Feed {
  spans: Span[];
  validators: Record<string, string>;
}

/** A feed gave no calendar. The message is for its host, and never holds the address. */
export class FeedProblem extends Error {
  override name = "FeedProblem";
}

/** What a feed takes up, by the reader that uploads use. Undefined if it is as it was at `validators`. */
export async function fetchFeed(
  { url, validators }: Pick<Feed, "validators"> & { url: string },
  setting: Setting,
  allowedHosts: readonly string[],
): Promise<Feed | undefined> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1_000);
  try {
    const response = await follow(url, allowedHosts, {
      headers: { "user-agent": "Latchkey", accept: "text/calendar, */*", ...validators },
      signal,
    });
    if (response.statusCode !== 200) response.destroy();
    if (response.statusCode === 304 && Object.keys(validators).length > 0) return undefined;
    if (response.statusCode !== 200)
      throw new FeedProblem(`It answered HTTP ${response.statusCode}.`);
    const bytes = await readBody(response);
    if (/^\W{0,200}<(!doctype|html|head|\?xml)/i.test(bytes.toString("latin1", 0, 300)))
      throw new FeedProblem("It gave a web page, such as a sign-in page, and no calendar.");
    const entries = await readCalendarFile(new Blob([bytes]), setting);
    const next = Object.entries(VALIDATORS).flatMap(([name, from]) =>
      response.headers[from] ? [[name, `${response.headers[from]}`]] : [],
    );
    // What is in doubt includes a site's copy of our own bookings, which would then never be free again.
    return {
      spans: mergeSpans(entries.flatMap(({ spans, doubt }) => (doubt ? [] : spans))),
      validators: Object.fromEntries(next),
    };
  } catch (error) {
    if (error instanceof FeedProblem || error instanceof CalendarFileError)
      throw new FeedProblem(error.message);
    throw new FeedProblem(
      signal.aborted
        ? `No answer in ${TIMEOUT_SECONDS} seconds.`
        : describeMiss(error as Error, TIMEOUT_SECONDS),
    );
  }
}

async function follow(
  first: string,
  allowedHosts: readonly string[],
  request: Parameters<typeof requestPublic>[2],
): Promise<IncomingMessage> {
  for (let [url, redirects] = [first, 0]; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await requestPublic(url, allowedHosts, request);
    const { location } = response.headers;
    if (!location || ![301, 302, 303, 307, 308].includes(response.statusCode ?? 0)) return response;
    response.destroy();
    url = URL.parse(location, url)?.href ?? "";
  }
  throw new FeedProblem(`It redirects more than ${MAX_REDIRECTS} times.`);
}

async function readBody(response: IncomingMessage): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_CALENDAR_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw new FeedProblem("Its answer was cut short.");
  }
  if (size > MAX_CALENDAR_BYTES)
    throw new FeedProblem(`It is over the limit of ${MAX_CALENDAR_BYTES / 2 ** 20} MB.`);
  return Buffer.concat(chunks);
}
