import { RateLimiterMemory } from "rate-limiter-flexible";

import { MAX_UPLOAD_BYTES } from "@/lib/metadata/pictures";
import { identifyClient } from "@/lib/server/http/clientAddress";
import { Refusal } from "@/lib/server/http/refusal";
import { getSettings } from "@/lib/server/settings";
import { shared } from "@/lib/server/shared";
import { MAX_FILE_BYTES } from "@/lib/threads/thread";

/** Of a path and its query. */
export const MAX_URL_LENGTH = 2_000;

/** For each client, on each web server. Routes that name the same limit share its count. */
export const LIMITS = {
  check: { perMinute: 1_200, bodyBytes: 0 },
  index: { perMinute: 1_200, bodyBytes: 0 },
  health: { perMinute: 600, bodyBytes: 0 },
  read: { perMinute: 600, bodyBytes: 0 },
  signIn: { perMinute: 60, bodyBytes: 16_384 },
  edit: { perMinute: 60, bodyBytes: 262_144 },
  guests: { perMinute: 300, bodyBytes: 65_536 },
  feed: { perMinute: 60, bodyBytes: 0 },
  mail: { perMinute: 10, bodyBytes: 1_024 },
  // One provider sends all of its users' requests to unsubscribe, with its own form in the body.
  unsubscribe: { perMinute: 600, bodyBytes: 1_024, takesAnyOrigin: true },
  message: { perMinute: 20, bodyBytes: MAX_FILE_BYTES + 65_536 },
  page: { perMinute: 120, bodyBytes: 0 },
  sitemap: { perMinute: 10, bodyBytes: 0 },
  picture: { perMinute: 20, bodyBytes: MAX_UPLOAD_BYTES },
  relay: { perMinute: 120, bodyBytes: 32_768 },
  door: { perMinute: 300, bodyBytes: 16_384 },
} as const;

export type LimitName = keyof typeof LIMITS;

/** Counts a request, and refuses it if its client has made too many. */
export async function countRequest(headers: Headers, name: LimitName): Promise<void> {
  const { rateLimitFactor, trustedProxies } = getSettings();
  const points = Math.ceil(LIMITS[name].perMinute * rateLimitFactor);
  const limiter = shared(`limit.${name}`, () => new RateLimiterMemory({ points, duration: 60 }));
  try {
    await limiter.consume(identifyClient(headers, trustedProxies));
  } catch (rejection) {
    if (rejection instanceof Error) throw rejection;
    const seconds = Math.ceil((rejection as { msBeforeNext: number }).msBeforeNext / 1_000) || 1;
    throw new Refusal(
      429,
      `Too many requests: the limit is ${points} a minute. Try again in ${seconds} s.`,
      { "retry-after": `${seconds}` },
    );
  }
}
