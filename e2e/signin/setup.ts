import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";

import type { Page } from "@playwright/test";

import { CreatePage, type Entries } from "@/e2e/access/createPage";
import { button, signIn } from "@/e2e/gate/setup";

import * as oidc from "openid-client";

/** Registers an app on the holder's page, and gives what that shows. */
export async function registerApp(page: Page, accessId: bigint, entries: Entries, origin = "") {
  await page.goto(`${origin}/access/${accessId}/manage?tab=apps`);
  await signIn(page);
  await new CreatePage(page).fill(entries);
  await button(page, "Add the app").click();
  const [issuer, clientId, secret] = await Promise.all(
    ["Issuer", "Client ID", "Client secret"].map((name) =>
      page.getByRole("textbox", { name }).inputValue(),
    ),
  );
  return { issuer, clientId, secret };
}

/** An app that openid-client speaks for. `finish` takes the page that has come back to it. */
export async function connectApp({ issuer, clientId, secret }, redirect: string) {
  const config = await oidc.discovery(new URL(issuer), clientId, secret, undefined, {
    execute: [oidc.allowInsecureRequests],
  });
  oidc.enableNonRepudiationChecks(config);
  return {
    url: (more = {}) =>
      oidc.buildAuthorizationUrl(config, {
        redirect_uri: redirect,
        scope: "openid profile email",
        ...more,
      }).href,
    async finish(page: Page) {
      await page.waitForURL(`${redirect}?*`);
      return oidc.authorizationCodeGrant(config, new URL(page.url()));
    },
    userInfo: (tokens) => oidc.fetchUserInfo(config, tokens.access_token, oidc.skipSubjectCheck),
    refresh: (tokens) => oidc.refreshTokenGrant(config, tokens.refresh_token),
  };
}

/** A plain server on loopback. */
export async function listen(handle: RequestListener) {
  const server = createServer(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => void server.close().closeAllConnections(),
  };
}

export const startSite = () =>
  listen((_, response) =>
    response.setHeader("content-type", "text/html").end("<h1>The members' wiki</h1>"),
  );
