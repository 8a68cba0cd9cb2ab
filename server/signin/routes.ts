import { z } from "zod";

import { sharingSchema, signInRequestSchema } from "@/lib/signin/schemas";
import { fromDatabase } from "@/server/db/database";
import { seeOther } from "@/server/http/answers";
import { countRow } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { anyAccount } from "@/server/session/session";
import { saveAgreement } from "@/server/signin/agreements";

/** The provider's library is large, and loads with the first sign-in. */
const loadProvider = (): Promise<typeof import("@/server/signin/provider")> =>
  import("@/server/signin/provider");
const loadInteraction = (): Promise<typeof import("@/server/signin/interaction")> =>
  import("@/server/signin/interaction");

const atSignIn = { uid: z.string().regex(/^[\w-]{1,64}$/, "This is not a sign-in's link.") };

const ofProvider = {
  limit: "provider",
  by: anyone,
  params: { path: z.array(z.string()) },
  answer: "application/json",
} as const;

/** Its address is fixed by the standard, outside `/api`. */
export const discoveryRoute = route({
  ...ofProvider,
  params: {},
  name: "GET /.well-known/openid-configuration",
  summary: "Where an app finds the rest",
  handle: async (call) => (await loadProvider()).askProvider(call),
});

export const signInRoutes = [
  route({
    ...ofProvider,
    name: "GET /api/oidc/{path}",
    summary: "OpenID Connect: `auth`, `userinfo` and `jwks`",
    async handle(call) {
      // Anyone can begin a sign-in, and each is stored for a while.
      if (call.params.path.join() === "auth")
        await countRow(call.request.headers, undefined, call.url.search);
      return (await loadProvider()).askProvider(call);
    },
  }),
  route({
    ...ofProvider,
    name: "POST /api/oidc/{path}",
    summary: "OpenID Connect: `token`, `userinfo` and `revoke`",
    body: "application/x-www-form-urlencoded",
    handle: async (call) => (await loadProvider()).askProvider(call),
  }),
  route({
    name: "GET /api/signin/{uid}",
    summary: "Sends a member who has agreed before straight back, and anyone else to the page",
    limit: "read",
    by: anyone,
    params: atSignIn,
    answer: "redirect",
    async handle(call) {
      const { readPending, finishInteraction } = await loadInteraction();
      // The page says what is wrong, in words.
      const pending = await readPending(call).catch(() => undefined);
      const { account, isMember, hasAgreed } = pending?.request.visitor ?? {};
      return seeOther(
        pending && isMember && hasAgreed
          ? await finishInteraction(call, pending, account)
          : `/signin/${call.params.uid}`,
        call.headers,
      );
    },
  }),
  route({
    name: "GET /api/signin/{uid}/request",
    summary: "What an app asks of the visitor",
    limit: "read",
    by: anyone,
    params: atSignIn,
    answer: signInRequestSchema,
    handle: async (call) => (await (await loadInteraction()).readPending(call)).request,
  }),
  route({
    name: "POST /api/signin/{uid}/agreement",
    summary: "Agrees, or with no `sharing` goes on as agreed before, and gives the path to go to",
    limit: "edit",
    by: anyAccount,
    params: atSignIn,
    body: z.object({ sharing: sharingSchema.optional() }),
    answer: z.object({ path: z.string() }),
    async handle(call) {
      const { readPending, finishInteraction } = await loadInteraction();
      const [pending, { sharing }] = [await readPending(call), call.body];
      const { visitor } = pending.request;
      if (!visitor) throw new Refusal(409, "This app wants you to sign in again first.");
      if (!visitor.isMember) throw new Refusal(403, "This account can't use this app now.");
      if (!sharing && !visitor.hasAgreed) throw new Refusal(409, "You have not agreed yet.");
      if (sharing)
        await fromDatabase((db) =>
          saveAgreement(db, { account: visitor.account, clientId: pending.app.clientId }, sharing),
        );
      return { path: await finishInteraction(call, pending, visitor.account) };
    },
  }),
  route({
    name: "DELETE /api/signin/{uid}/agreement",
    summary: "Declines, and gives the path back to the app",
    limit: "edit",
    by: anyone,
    params: atSignIn,
    answer: z.object({ path: z.string() }),
    async handle(call) {
      const { readPending, finishInteraction } = await loadInteraction();
      return { path: await finishInteraction(call, await readPending(call), undefined) };
    },
  }),
];
