import { setTimeout as pause } from "node:timers/promises";

import { RateLimiterMemory } from "rate-limiter-flexible";

import { MAX_FILE_BYTES } from "@/lib/http/api";
import { MAX_UPLOAD_BYTES } from "@/lib/metadata/pictures";
import { getSettings } from "@/server/config/settings";
import { inTurn, shared } from "@/server/config/shared";
import { circleOf } from "@/server/http/circles";
import { identifyClient } from "@/server/http/clientAddress";
import { Refusal } from "@/server/http/refusal";

/** Of a path and its query. */
export const MAX_URL_LENGTH = 2_000;

/** The most that a message has beside its files. */
export const FORM_BYTES = 65_536;

/**
 * Requests a minute on each web server. Routes that name the same limit share its count. What a
 * guest's phone asks for has room for 500 of them behind one address, as on a venue's wifi.
 */
export const LIMITS = {
  // Apps call these from their own servers, for all of their users.
  provider: { perAccount: 600, perAddress: 5_000, bodyBytes: 16_384, takesAnyOrigin: true },
  check: { perAccount: 1_200, perAddress: 1_200, bodyBytes: 0 },
  index: { perAccount: 1_200, perAddress: 10_000, bodyBytes: 0 },
  health: { perAccount: 600, perAddress: 600, bodyBytes: 0 },
  read: { perAccount: 600, perAddress: 5_000, bodyBytes: 0 },
  signIn: { perAccount: 60, perAddress: 2_000, bodyBytes: 16_384 },
  edit: { perAccount: 60, perAddress: 1_000, bodyBytes: 262_144 },
  post: { perAccount: 30, perAddress: 300, bodyBytes: 700_000 },
  guests: { perAccount: 300, perAddress: 2_500, bodyBytes: 65_536 },
  feed: { perAccount: 60, perAddress: 60, bodyBytes: 0 },
  // Each has the server call another site.
  fetch: { perAccount: 20, perAddress: 60, bodyBytes: 4_096 },
  mail: { perAccount: 10, perAddress: 60, bodyBytes: 1_024 },
  // One provider sends all of its users' requests to unsubscribe, with its own form in the body.
  unsubscribe: { perAccount: 600, perAddress: 600, bodyBytes: 1_024, takesAnyOrigin: true },
  message: { perAccount: 20, perAddress: 60, bodyBytes: MAX_FILE_BYTES + FORM_BYTES },
  page: { perAccount: 1_000, perAddress: 1_000, bodyBytes: 0 },
  sitemap: { perAccount: 10, perAddress: 10, bodyBytes: 0 },
  picture: { perAccount: 20, perAddress: 20, bodyBytes: MAX_UPLOAD_BYTES },
  relay: { perAccount: 120, perAddress: 2_000, bodyBytes: 32_768 },
  // Each reads the whole roster.
  doorList: { perAccount: 30, perAddress: 300, bodyBytes: 0 },
  door: { perAccount: 300, perAddress: 1_500, bodyBytes: 16_384 },
} as const;

export type LimitName = keyof typeof LIMITS;

const CROWDED: readonly LimitName[] = ["read", "signIn", "guests"];
const AT_ONCE = 16;
/** A request that stalls, as one from a phone that has lost its signal does, then gives up its place. */
const TURN_MS = 5_000;

const ROWS = { bytesADay: 10_000_000, bytesEach: 300 };

const WHOSE = { perAccount: "this account", perAddress: "your network" };

/** Counts a request, and refuses it if its account or its address has made too many. */
export async function countRequest(
  headers: Headers,
  name: LimitName,
  account?: string,
): Promise<void> {
  // The account comes first, so that what it is refused costs its neighbours nothing.
  if (account) await countAgainst(name, "perAccount", account);
  await countAgainst(name, "perAddress", crowdOf(headers, account));
}

function countAgainst(name: LimitName, rate: keyof typeof WHOSE, key: string): Promise<void> {
  const points = Math.ceil(LIMITS[name][rate] * getSettings().rateLimitFactor);
  const explain = (seconds: number): string =>
    `Too many requests from ${WHOSE[rate]}: the limit is ${points} a minute. Try again in ${seconds} s.`;
  return spend({ name: `${name}.${rate}`, points, duration: 60 }, key, 1, explain);
}

/**
 * Runs a request's work. A crowd that arrives in one instant waits here, behind its own address,
 * and not for the database's connections, where it would time out and hold up everyone else.
 */
export function inLine<T>(
  headers: Headers,
  name: LimitName,
  account: string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  if (!CROWDED.includes(name)) return work();
  const atOnce = Math.ceil(AT_ONCE * getSettings().rateLimitFactor);
  return new Promise((resolve) => {
    function takeTurn(): Promise<unknown> {
      const result = Promise.resolve().then(work);
      resolve(result);
      return Promise.race([result.catch(() => {}), pause(TURN_MS, undefined, { ref: false })]);
    }
    void inTurn(`${name} ${crowdOf(headers, account)}`, takeTurn, atOnce);
  });
}

/** Counts a row that any key can have stored, before it has paid: its answers, or its feed's link. */
export function countRow(
  headers: Headers,
  account: string | undefined,
  contents: unknown = "",
): Promise<void> {
  const points = Math.ceil(ROWS.bytesADay * getSettings().rateLimitFactor);
  const bytes = ROWS.bytesEach + Buffer.byteLength(JSON.stringify(contents));
  return spend(
    { name: "rows", points, duration: 86_400 },
    crowdOf(headers, account),
    bytes,
    () => "Your network has saved as much here as it can today. Try another network, or tomorrow.",
  );
}

function crowdOf(headers: Headers, account: string | undefined): string {
  const address = identifyClient(headers, getSettings().trustedProxies);
  return account ? `${address} ${circleOf(account)}` : address;
}

async function spend(
  { name, ...allowance }: { name: string; points: number; duration: number },
  key: string,
  points: number,
  explain: (seconds: number) => string,
): Promise<void> {
  try {
    await shared(`limit.${name}`, () => new RateLimiterMemory(allowance)).consume(key, points);
  } catch (rejection) {
    if (rejection instanceof Error) throw rejection;
    const seconds = Math.ceil((rejection as { msBeforeNext: number }).msBeforeNext / 1_000) || 1;
    throw new Refusal(429, explain(seconds), { "retry-after": `${seconds}` });
  }
}
