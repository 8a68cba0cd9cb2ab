import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { listOf } from "@/lib/http/schemas";
import { checkRedirect, MAX_APP_NAME_LENGTH, MAX_REDIRECTS } from "@/lib/signin/apps";
import { appSchema, credentialsSchema, sharingSchema } from "@/lib/signin/schemas";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { checked, lineOf } from "@/server/http/fields";
import { route } from "@/server/http/route";
import { anyAccount } from "@/server/session/session";
import { listAgreements, withdrawAgreement } from "@/server/signin/agreements";
import { addApp, listApps, removeApp, replaceSecret } from "@/server/signin/apps";
import { readBlockNumber } from "@/server/visitors/standing";
import { theHolder } from "@/server/visitors/visitor";

const appBody = z.object({
  name: lineOf(MAX_APP_NAME_LENGTH).refine(Boolean, "Give the app a name."),
  redirectUris: z
    .array(checked(checkRedirect), "Expected a list of addresses.")
    .min(1, "Give a redirect address.")
    .max(MAX_REDIRECTS, `An app can have ${MAX_REDIRECTS} redirect addresses.`),
  roles: z.array(z.int().min(1).max(MAX_ROLE_ID)).max(MAX_ROLE_ID).default([]),
});

const app = z.string().regex(/^[\w-]{1,64}$/, "This is not an app's client id.");
const removed = z.object({ clientId: z.string() });

export const appRoutes = [
  route({
    name: "GET /api/access/{id}/apps",
    summary: "The apps that its members can sign in to",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(appSchema),
    handle: async ({ caller }) => ({
      items: await fromDatabase((db) => listApps(db, caller.scope)),
    }),
  }),
  route({
    name: "POST /api/access/{id}/apps",
    summary: "Registers an app. Its secret is given only this once",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: appBody,
    answer: credentialsSchema,
    async handle({ caller, body }) {
      const addedIn = await readBlockNumber();
      return fromDatabase((db) => addApp(db, caller.scope, { ...body, addedIn }));
    },
  }),
  route({
    name: "POST /api/access/{id}/apps/{app}/secret",
    summary: "Replaces its secret. The old one stops working at once",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, app },
    answer: credentialsSchema,
    handle: ({ caller, params }) =>
      fromDatabase((db) => replaceSecret(db, caller.scope, params.app)),
  }),
  route({
    name: "DELETE /api/access/{id}/apps/{app}",
    summary: "Removes an app",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, app },
    answer: removed,
    async handle({ caller, params: { app: clientId } }) {
      await fromDatabase((db) => removeApp(db, caller.scope, clientId));
      return { clientId };
    },
  }),
  route({
    name: "GET /api/me/apps",
    summary: "The apps that the account has agreed to",
    limit: "read",
    by: anyAccount,
    answer: listOf(sharingSchema.extend({ clientId: z.string(), name: z.string() })),
    async handle({ caller }) {
      const deployment = await nameDeployment();
      return { items: await fromDatabase((db) => listAgreements(db, deployment, caller)) };
    },
  }),
  route({
    name: "DELETE /api/me/apps/{app}",
    summary: "Withdraws that agreement, and the app's tokens with it",
    limit: "edit",
    by: anyAccount,
    params: { app },
    answer: removed,
    async handle({ caller: account, params: { app: clientId } }) {
      await fromDatabase((db) => withdrawAgreement(db, { account, clientId }));
      return { clientId };
    },
  }),
];
