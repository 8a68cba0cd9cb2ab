import type { Interaction } from "oidc-provider";
import type { Address } from "viem";

import type { SignInRequest } from "@/lib/signin/schemas";
import { fromDatabase } from "@/server/db/database";
import { toSeconds } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import type { Call } from "@/server/http/route";
import { findSession } from "@/server/session/session";
import { findAgreement, findShareable } from "@/server/signin/agreements";
import { findApp, type StoredApp } from "@/server/signin/apps";
import { admits } from "@/server/signin/member";
import { ENDPOINTS, getProvider, INTERACTION_COOKIE } from "@/server/signin/provider";
import { readHolderScope } from "@/server/visitors/standing";

// The part of a sign-in that is a person's: showing who they are, being a member, and agreeing.

type SignInCall = Call<{ uid: string }>;

export interface Pending {
  interaction: Interaction;
  app: StoredApp;
  request: SignInRequest;
  /** When the visitor signed in, in Unix seconds. */
  signedInAt: number;
}

export async function readPending(call: SignInCall): Promise<Pending> {
  const interaction = await (await getProvider()).Interaction.find(call.params.uid);
  if (!interaction)
    throw new Refusal(
      404,
      "This sign-in is over, or has taken too long. Go back to the app, and start again.",
    );
  const {
    client_id: clientId,
    redirect_uri: redirect,
    scope = "",
    prompt = "",
    max_age: maxAge,
  } = interaction.params as Partial<Record<string, string>>;
  const app = await fromDatabase((db) => findApp(db, clientId ?? ""));
  const now = app && (await readHolderScope(app.accessId));
  if (!app || now?.holder !== app.holder || now.deployment !== app.deployment)
    throw new Refusal(404, "This app has been removed, or its seller has changed.");

  const session = await findSession(call);
  const signedInAt = session?.startedAt ? toSeconds(session.startedAt) : 0;
  const earliest = prompt.includes("login")
    ? interaction.iat
    : maxAge
      ? interaction.iat - Number(maxAge)
      : 1;
  const request = {
    accessId: `${app.accessId}`,
    appName: app.name,
    roles: app.roles,
    destination: new URL(redirect ?? "").origin,
  };
  if (!session || signedInAt < earliest)
    return { interaction, app, signedInAt, request: { ...request, visitor: null } };

  const { account } = session;
  const [isMember, [agreement, { name, email }]] = await Promise.all([
    admits(app, account),
    fromDatabase((db) =>
      Promise.all([
        findAgreement(db, { account, clientId: app.clientId }),
        findShareable(db, app, account),
      ]),
    ),
  ]);
  const scopes = scope.split(" ");
  const visitor = {
    account,
    isMember,
    hasAgreed: agreement !== undefined && !prompt.includes("consent"),
    name: scopes.includes("profile") ? name : null,
    email: scopes.includes("email") ? email : null,
  };
  return { interaction, app, signedInAt, request: { ...request, visitor } };
}

/**
 * Ends the interaction, with a member or with their refusal, and gives the path that goes on from there.
 * A browser that did not begin it begins it anew, or anyone could have another finish their sign-in.
 */
export async function finishInteraction(
  { request }: SignInCall,
  { interaction, app, signedInAt }: Pending,
  member: Address | undefined,
): Promise<string> {
  const isOwn = request.headers
    .get("cookie")
    ?.split(/; */)
    .includes(`${INTERACTION_COOKIE}=${interaction.uid}`);
  const params = interaction.params as Record<string, string>;
  if (!isOwn) return member ? `${ENDPOINTS.authorization}?${new URLSearchParams(params)}` : "/";

  interaction.result = { error: "access_denied", error_description: "The member did not agree." };
  if (member) {
    const accountId = member.toLowerCase();
    const grant = new (await getProvider()).Grant({ accountId, clientId: app.clientId });
    grant.addOIDCScope(params.scope ?? "openid");
    interaction.result = {
      login: { accountId, ts: signedInAt },
      consent: { grantId: await grant.save() },
    };
  }
  await interaction.persist();
  return new URL(interaction.returnTo).pathname;
}
