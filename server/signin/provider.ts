import { log } from "@/server/log/log";
import inject from "light-my-request";
import Provider, { type Configuration, errors, type KoaContextWithOIDC } from "oidc-provider";

import { describeCause } from "@/lib/chain/describeCause";
import { getSettings } from "@/server/config/settings";
import { shared } from "@/server/config/shared";
import { fromDatabase } from "@/server/db/database";
import { Refusal } from "@/server/http/refusal";
import type { Call } from "@/server/http/route";
import { writeErrorPage } from "@/server/signin/errorPage";
import { findMember, type Member } from "@/server/signin/member";
import { adapterFor, loadKeys } from "@/server/signin/store";

// OpenID Connect, by oidc-provider. Nothing of the protocol is written here.

export const ENDPOINTS = {
  authorization: "/api/oidc/auth",
  token: "/api/oidc/token",
  userinfo: "/api/oidc/userinfo",
  jwks: "/api/oidc/jwks",
  revocation: "/api/oidc/revoke",
};

export const INTERACTION_COOKIE = "latchkey-signin";

const MONTH = 30 * 86_400;

const memberOf = (context: KoaContextWithOIDC): Member => context.oidc.account as Member;

const CONFIGURATION: Configuration = {
  adapter: adapterFor,
  routes: ENDPOINTS,
  responseTypes: ["code"],
  clientAuthMethods: ["client_secret_basic", "client_secret_post"],
  clientDefaults: { grant_types: ["authorization_code", "refresh_token"] },
  pkce: { required: () => false },
  features: {
    revocation: { enabled: true },
    ...Object.fromEntries(
      [
        "devInteractions",
        "dPoP",
        "pushedAuthorizationRequests",
        "resourceIndicators",
        "rpInitiatedLogout",
      ].map((name) => [name, { enabled: false }]),
    ),
  },
  claims: {
    openid: ["sub", "preferred_username", "groups"],
    groups: ["groups"],
    profile: ["name"],
    email: ["email", "email_verified"],
  },
  // Many apps read only the ID token, and few ask for `offline_access`.
  conformIdTokenClaims: false,
  issueRefreshToken: () => true,
  rotateRefreshToken: false,
  expiresWithSession: () => false,
  clockTolerance: 0,
  ttl: {
    AccessToken: (context) => memberOf(context).seconds,
    IdToken: (context) => memberOf(context).seconds,
    RefreshToken: MONTH,
    Grant: MONTH,
    Session: 60,
    // Long enough for a checkout, with money to be bought on the way.
    Interaction: 4 * 3_600,
  },
  extraTokenClaims: (context) => ({ groups: memberOf(context).groups }),
  clientBasedCORS: () => false,
  interactions: { url: (_context, { uid }) => `/api/signin/${uid}` },
  findAccount: (...asked) =>
    findMember(...asked).catch((error: unknown) => {
      if (!(error instanceof Refusal) || error.status !== 503) throw error;
      throw Object.assign(new errors.TemporarilyUnavailable(error.message), {
        status: 503,
        statusCode: 503,
      });
    }),
  async renderError(context, error) {
    context.type = "html";
    context.body = await writeErrorPage(error);
  },
};

const state = shared<{ opening?: Promise<Provider> }>("provider", () => ({}));

export function getProvider(): Promise<Provider> {
  return (state.opening ??= open().catch((error: unknown) => {
    state.opening = undefined;
    throw error;
  }));
}

async function open(): Promise<Provider> {
  const keys = await fromDatabase(loadKeys);
  const provider = new Provider(getSettings().appOrigin, {
    ...CONFIGURATION,
    jwks: { keys: [keys.signing] },
    cookies: {
      keys: [keys.cookies],
      names: {
        session: "latchkey-provider",
        interaction: INTERACTION_COOKIE,
        resume: "latchkey-resume",
      },
    },
  });
  // It learns its own address only from the headers that `askProvider` writes.
  provider.proxy = true;
  provider.on("server_error", (_context, error) =>
    log.error(`A sign-in failed. Cause: ${describeCause(error)}`),
  );
  return provider;
}

/** Hands a request to the provider, which is a Node server's handler, and gives its answer. */
export async function askProvider({ request, url, readBytes }: Call): Promise<Response> {
  const { appOrigin, isDemo } = getSettings();
  const { protocol, host } = new URL(appOrigin);
  // People open the demo by either name, and its cookies must stay with the one in use.
  const named =
    isDemo && request.headers.get("host") === host.replace("127.0.0.1", "localhost")
      ? request.headers.get("host")
      : host;
  const passed = ["accept", "authorization", "content-type", "cookie"].flatMap((name) =>
    request.headers.has(name) ? [[name, request.headers.get(name)]] : [],
  );
  const answer = await inject((await getProvider()).callback(), {
    method: request.method === "POST" ? "POST" : "GET",
    url: url.pathname + url.search,
    headers: {
      ...Object.fromEntries(passed),
      host: named,
      "x-forwarded-proto": protocol.slice(0, -1),
    },
    ...(request.method === "POST" && { payload: await readBytes() }),
  });
  const headers = Object.entries(answer.headers)
    .filter(([name]) => name !== "connection")
    .flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, `${value}`]),
    );
  return new Response(answer.rawPayload.length > 0 ? new Uint8Array(answer.rawPayload) : null, {
    status: answer.statusCode,
    headers,
  });
}
