import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { ROUTES } from "@/server/api/routes";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { dispatch } from "@/server/http/dispatch";
import { serve } from "@/server/http/serve";
import { sessions } from "@/server/session/tables";
import { discoveryRoute } from "@/server/signin/routes";
import { oneTime } from "@/test/access/terms";
import { DAY } from "@/test/support/chain";
import { Browser, getServer, ORIGIN } from "@/test/support/server";

import * as oidc from "openid-client";

const server = await getServer();
const { open, signedIn, alice, bob } = server;
const REDIRECT = "https://wiki.example/callback";

/** An app's own requests, which carry no cookie and no origin. */
function ask(url, { method = "GET", headers, body } = {}) {
  const request = new Request(url, { method, headers, body });
  const { pathname } = new URL(url);
  return pathname.startsWith("/.well-known")
    ? serve(discoveryRoute, request)
    : dispatch(ROUTES, request, pathname.split("/").slice(1));
}

describe("signing in to an app", () => {
  let holder, member;
  before(async () => {
    [holder, member] = [await signedIn(server.holder), await signedIn(alice)];
  });
  after(closeDatabase);

  const connect = ({ clientId, clientSecret }) =>
    oidc.discovery(new URL(ORIGIN), clientId, clientSecret, undefined, { [oidc.customFetch]: ask });

  async function setUp(terms = oneTime()) {
    const access = await open(terms);
    await access.join(alice);
    const register = async () =>
      (
        await holder.ask("POST", `access/${access.id}/apps`, {
          name: "Wiki",
          redirectUris: [REDIRECT],
        })
      ).body;
    const credentials = await register();
    return { access, register, credentials, app: await connect(credentials) };
  }

  /** Follows redirects until one leaves `/api`. */
  async function follow(browser, url) {
    for (let next = new URL(url, ORIGIN); ;) {
      if (next.origin !== ORIGIN || !next.pathname.startsWith("/api/")) return next;
      const { headers, body } = await browser.get(next.href.slice(`${ORIGIN}/api/`.length));
      assert.ok(headers.has("location"), JSON.stringify(body));
      next = new URL(headers.get("location"), ORIGIN);
    }
  }

  const begin = (browser, app, more?) =>
    follow(
      browser,
      oidc.buildAuthorizationUrl(app, {
        redirect_uri: REDIRECT,
        scope: "openid profile email",
        ...more,
      }),
    );
  const agree = (browser, page) =>
    browser.ask("POST", `${page.pathname.slice(1)}/agreement`, {
      sharing: { sharesName: false, sharesEmail: true },
    });
  const authorize = async (app) =>
    follow(
      member,
      (await agree(member, await begin(member, app, { prompt: "consent" }))).body.path,
    );
  const signIn = async (app) => oidc.authorizationCodeGrant(app, await authorize(app));
  const errorOf = (work) =>
    work.then(
      () => "none",
      (error) => error.cause?.[0]?.parameters.error ?? error.error ?? error.cause?.status,
    );
  const userInfo = (app, tokens) =>
    oidc.fetchUserInfo(app, tokens.access_token, alice.toLowerCase());

  it("tells the account and its roles, asks for agreement once, and reads the chain no more than the check does", async () => {
    const { app, access } = await setUp();
    const tokens = await signIn(app);
    const calls = async (work) => {
      let count = 0;
      await server.withFaults({ intercept: () => void count++ }, work);
      return count;
    };
    const sub = alice.toLowerCase();
    assert.deepEqual(await userInfo(app, tokens), {
      sub,
      preferred_username: sub,
      groups: [(await server.registry.read.getRoles(access.id))[0].config.name],
    });
    assert.equal(
      await calls(() => userInfo(app, tokens)),
      await calls(() => new Browser().get(`access/${access.id}/check?account=${alice}`)),
    );
    assert.ok(tokens.expires_in <= 300 && tokens.claims().exp - tokens.claims().iat <= 300);
    assert.equal((await begin(member, app)).origin, "https://wiki.example");
  });

  it("gives a token that ends with the paid time, and then nothing", async () => {
    const { app } = await setUp(oneTime({ duration: DAY }));
    const tokens = await signIn(app);
    await server.chain.skip(DAY - 100n);
    assert.ok((await oidc.refreshTokenGrant(app, tokens.refresh_token)).expires_in <= 100);
    await server.chain.skip(100n);
    assert.deepEqual(
      [
        await errorOf(oidc.refreshTokenGrant(app, tokens.refresh_token)),
        await errorOf(userInfo(app, tokens)),
      ],
      ["invalid_grant", "invalid_token"],
    );
    assert.equal((await agree(member, await begin(member, app))).status, 403);
  });

  it("gives the standard's error for a wrong secret, a used code, another app's token and a wrong verifier", async () => {
    const { app, access, credentials, register } = await setUp();
    const [callback, other] = [await authorize(app), await connect(await register())];
    assert.equal(
      await errorOf(
        oidc.authorizationCodeGrant(
          await connect({ ...credentials, clientSecret: "wrong" }),
          callback,
        ),
      ),
      "invalid_client",
    );
    const tokens = await oidc.authorizationCodeGrant(app, callback);
    assert.equal(
      await errorOf(oidc.refreshTokenGrant(other, tokens.refresh_token)),
      "invalid_grant",
    );
    assert.equal(await errorOf(oidc.authorizationCodeGrant(app, callback)), "invalid_grant");
    assert.equal(
      await errorOf(userInfo(app, tokens)),
      "invalid_token",
      "a second use of a code ends its tokens",
    );

    const challenge = {
      code_challenge: await oidc.calculatePKCECodeChallenge("a".repeat(43)),
      code_challenge_method: "S256",
    };
    assert.equal(
      await errorOf(
        oidc.authorizationCodeGrant(app, await begin(member, app, challenge), {
          pkceCodeVerifier: "b".repeat(43),
        }),
      ),
      "invalid_grant",
    );

    const replaced = (
      await holder.ask("POST", `access/${access.id}/apps/${credentials.clientId}/secret`)
    ).body;
    assert.deepEqual(
      [await errorOf(signIn(app)), await errorOf(signIn(await connect(replaced)))],
      ["invalid_client", "none"],
    );
    assert.ok(
      !JSON.stringify((await holder.get(`access/${access.id}/apps`)).body).includes(
        replaced.clientSecret,
      ),
    );
  });

  it("sends nobody to an unlisted address, and tells a person so in a sentence", async () => {
    const { app, access } = await setUp();
    const response = await ask(
      oidc.buildAuthorizationUrl(app, {
        redirect_uri: "https://other.example/<b>",
        scope: "openid",
      }),
      { headers: { accept: "text/html" } },
    );
    assert.deepEqual([response.status, response.headers.get("location")], [400, null]);
    assert.match(await response.text(), /has not listed[^]*invalid_redirect_uri/);
    for (const uri of ["http://wiki.example/", "https://wiki.example/#a", "javascript:x"])
      assert.equal(
        (
          await holder.ask("POST", `access/${access.id}/apps`, {
            name: "Wiki",
            redirectUris: [uri],
          })
        ).status,
        400,
        uri,
      );
  });

  it("does not let one browser finish what another began", async () => {
    const { app } = await setUp();
    const attacker = new Browser();
    const page = await begin(attacker, app);
    assert.match((await agree(member, page)).body.path, /^\/api\/oidc\/auth\?/);
    assert.equal(
      (await follow(attacker, `/api/oidc/auth/${page.pathname.split("/").at(-1)}`)).origin,
      ORIGIN,
    );
  });

  it("demands a new sign-in for an app that asks for one", async () => {
    const { app } = await setUp();
    await signIn(app);
    await fromDatabase((db) =>
      db.update(sessions).set({ startedAt: new Date(Date.now() - 100_000) }),
    );
    assert.equal((await begin(member, app, { max_age: "600" })).origin, "https://wiki.example");
    for (const demand of [{ max_age: "60" }, { prompt: "login" }])
      assert.equal((await agree(member, await begin(member, app, demand))).status, 409);
  });

  it("ends with its holder", async () => {
    const { app, access } = await setUp();
    const tokens = await signIn(app);
    await server.registry.by(server.holder).transferFrom(server.holder, bob, access.id);
    assert.deepEqual(
      [
        await errorOf(oidc.refreshTokenGrant(app, tokens.refresh_token)),
        await errorOf(userInfo(app, tokens)),
      ],
      ["invalid_grant", "invalid_token"],
    );
    assert.match((await agree(member, await begin(member, app))).body.error, /seller has changed/);
  });
});
