import { getIronSession, webCookies, type IronSession } from "iron-session";

import { getSettings } from "@/server/config/settings";
import type { Call } from "@/server/http/route";

/** A nonce lasts long enough for a Safe to gather signatures, and far less than its spent row. */
export const COOKIE_SECONDS = { nonce: 30 * 60, session: 24 * 3_600 } as const;

interface Sealed {
  nonce: string;
  /** For rate limits only. Whether the session still lasts is in the database. */
  account: string;
}

/** Opens one of the two sealed cookies. One that is forged, expired or foreign reads as empty. */
export function openCookie(
  { request, headers }: Pick<Call, "request" | "headers">,
  kind: keyof typeof COOKIE_SECONDS,
): Promise<IronSession<Sealed>> {
  const { appOrigin, chainId, sessionSecret } = getSettings();
  const secure = appOrigin.startsWith("https:");
  return getIronSession(webCookies(request, headers), {
    cookieName: nameCookie(kind),
    // So a seal is good for one purpose, on one site and chain, even where a secret is reused.
    password: [sessionSecret, kind, appOrigin, chainId].join(" "),
    ttl: COOKIE_SECONDS[kind],
    cookieOptions: { httpOnly: true, secure, sameSite: "lax", path: "/" },
  });
}

/** Browsers share cookies between ports, and the prefix keeps a sibling domain from setting one. */
export function nameCookie(kind: keyof typeof COOKIE_SECONDS): string {
  const { protocol, port } = new URL(getSettings().appOrigin);
  return `${protocol === "https:" ? "__Host-" : ""}latchkey-${kind}${port && `-${port}`}`;
}
