import { RateLimiterMemory } from "rate-limiter-flexible";

import { MAX_UPLOAD_BYTES } from "@/lib/metadata/pictures";
import { circleOf } from "@/lib/server/http/circles";
import { identifyClient } from "@/lib/server/http/clientAddress";
import { Refusal } from "@/lib/server/http/refusal";
import { getSettings } from "@/lib/server/settings";
import { shared } from "@/lib/server/shared";
import { MAX_FILE_BYTES } from "@/lib/threads/thread";

/** Of a path and its query. */
export const MAX_URL_LENGTH = 2_000;

/**
 * Requests a minute on each web server. Routes that name the same limit share its count. What a
 * guest's phone asks for has room for 500 of them behind one address, as on a venue's wifi.
 */
export const LIMITS = {
  check: { perAccount: 1_200, perAddress: 1_200, bodyBytes: 0 },
  index: { perAccount: 1_200, perAddress: 10_000, bodyBytes: 0 },
  health: { perAccount: 600, perAddress: 600, bodyBytes: 0 },
  read: { perAccount: 600, perAddress: 5_000, bodyBytes: 0 },
  signIn: { perAccount: 60, perAddress: 2_000, bodyBytes: 16_384 },
  edit: { perAccount: 60, perAddress: 1_000, bodyBytes: 262_144 },
  guests: { perAccount: 300, perAddress: 2_500, bodyBytes: 65_536 },
  feed: { perAccount: 60, perAddress: 60, bodyBytes: 0 },
  mail: { perAccount: 10, perAddress: 60, bodyBytes: 1_024 },
  // One provider sends all of its users' requests to unsubscribe, with its own form in the body.
  unsubscribe: { perAccount: 600, perAddress: 600, bodyBytes: 1_024, takesAnyOrigin: true },
  message: { perAccount: 20, perAddress: 60, bodyBytes: MAX_FILE_BYTES + 65_536 },
  page: { perAccount: 1_000, perAddress: 1_000, bodyBytes: 0 },
  sitemap: { perAccount: 10, perAddress: 10, bodyBytes: 0 },
  picture: { perAccount: 20, perAddress: 20, bodyBytes: MAX_UPLOAD_BYTES },
  relay: { perAccount: 120, perAddress: 2_000, bodyBytes: 32_768 },
  door: { perAccount: 300, perAddress: 1_500, bodyBytes: 16_384 },
} as const;

export type LimitName = keyof typeof LIMITS;

/** Counts a request, and refuses it if its account or its address has made too many. */
export async function countRequest(
  headers: Headers,
  name: LimitName,
  account?: string,
): Promise<void> {
  const address = identifyClient(headers, getSettings().trustedProxies);
  // The account comes first, so that what it is refused costs its neighbours nothing.
  if (account) await count(name, "perAccount", account);
  await count(name, "perAddress", account ? `${address} ${circleOf(account)}` : address);
}

const WHOSE = { perAccount: "this account", perAddress: "your network" };

async function count(name: LimitName, rate: keyof typeof WHOSE, key: string): Promise<void> {
  const points = Math.ceil(LIMITS[name][rate] * getSettings().rateLimitFactor);
  const create = (): RateLimiterMemory => new RateLimiterMemory({ points, duration: 60 });
  try {
    await shared(`limit.${name}.${rate}`, create).consume(key);
  } catch (rejection) {
    if (rejection instanceof Error) throw rejection;
    const seconds = Math.ceil((rejection as { msBeforeNext: number }).msBeforeNext / 1_000) || 1;
    throw new Refusal(
      429,
      `Too many requests from ${WHOSE[rate]}: the limit is ${points} a minute. Try again in ${seconds} s.`,
      { "retry-after": `${seconds}` },
    );
  }
}
