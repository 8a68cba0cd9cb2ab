import { z } from "zod";

import { address, listOf } from "@/lib/http/schemas";
import { helperSchema, rightsSchema, teamLinkSchema } from "@/lib/team/schemas";
import { MAX_HELPER_NAME_LENGTH, RIGHTS, TEAM_LINK_DAYS } from "@/lib/team/team";
import { atAccess } from "@/server/access/params";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { textOf } from "@/server/http/fields";
import { accountParam, tokenParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { anyAccount } from "@/server/session/session";
import { readRights } from "@/server/team/rights";
import {
  addTeamLink,
  listHelpers,
  listTeamLinks,
  listTeamsOf,
  nameHelper,
  removeHelper,
  removeTeamLink,
} from "@/server/team/team";
import { readBlockNumber } from "@/server/visitors/standing";
import { anyVisitor, theHolder } from "@/server/visitors/visitor";

const placeBody = z.object({
  name: textOf(MAX_HELPER_NAME_LENGTH).default(""),
  rights: z
    .array(z.enum(RIGHTS, `Expected ${RIGHTS.join(", ")}.`))
    .min(1, "Give at least one of the rights.")
    .max(RIGHTS.length)
    .optional(),
});

const linkBody = z.object({ token: tokenParam });

export const teamRoutes = [
  route({
    name: "GET /api/access/{id}/staff",
    summary: "The team, and the links that nobody has used",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(helperSchema).extend({ links: z.array(teamLinkSchema) }),
    handle: ({ caller: { scope } }) =>
      fromDatabase(async (db) => ({
        items: await listHelpers(db, scope),
        links: await listTeamLinks(db, scope),
      })),
  }),
  route({
    name: "PUT /api/access/{id}/staff/{account}",
    summary: "Names a helper. Without `rights` they keep theirs, or get the door",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, account: accountParam },
    body: placeBody,
    answer: helperSchema,
    async handle({ caller: { scope }, params: { account }, body }) {
      const addedIn = await readBlockNumber();
      return fromDatabase((db) => nameHelper(db, scope, { ...body, account, addedIn }));
    },
  }),
  route({
    name: "DELETE /api/access/{id}/staff/{account}",
    summary: "Removes a helper",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, account: accountParam },
    answer: z.object({ account: address }),
    async handle({ caller: { scope }, params: { account } }) {
      await fromDatabase((db) => removeHelper(db, scope, account));
      return { account };
    },
  }),
  route({
    name: "POST /api/access/{id}/staff-links",
    summary: "Makes a link that puts one account on the team",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: placeBody,
    answer: z.object({ token: z.string() }),
    async handle({ caller: { scope }, body }) {
      const addedIn = await readBlockNumber();
      return { token: await fromDatabase((db) => addTeamLink(db, scope, { ...body, addedIn })) };
    },
  }),
  route({
    name: "POST /api/access/{id}/staff-links/withdraw",
    summary: "Withdraws such a link",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: linkBody,
    answer: z.object({ token: z.string() }),
    async handle({ caller: { scope }, body }) {
      await fromDatabase((db) => removeTeamLink(db, scope, body.token));
      return body;
    },
  }),
  route({
    name: "POST /api/access/{id}/staff-links/accept",
    summary: "Joins the team by such a link",
    limit: "edit",
    by: anyVisitor,
    params: atAccess,
    body: linkBody,
    answer: z.object({ rights: rightsSchema }),
    async handle({ caller, body }) {
      const { scope, account, isHolder } = caller;
      if (isHolder) throw new Refusal(409, "This is your own link. Send it to your helper.");
      await fromDatabase((db) =>
        db.transaction(async (tx) => {
          const place = await removeTeamLink(tx, scope, body.token);
          if (place) await nameHelper(tx, scope, { ...place, account });
        }),
      );
      // So a second try, after an answer that was lost, succeeds too.
      const { rights } = await readRights(caller);
      if (rights.length > 0) return { rights: [...rights] };
      throw new Refusal(
        404,
        `This link has been used or withdrawn, or is over ${TEAM_LINK_DAYS} days old. Ask for a new one.`,
      );
    },
  }),
  route({
    name: "GET /api/access/{id}/rights",
    summary: "What the account may do for the holder",
    limit: "read",
    by: anyVisitor,
    params: atAccess,
    answer: z.object({ rights: rightsSchema }),
    handle: async ({ caller }) => ({ rights: [...(await readRights(caller)).rights] }),
  }),
  route({
    name: "GET /api/me/teams",
    summary: "The accesses that the account helps with",
    limit: "read",
    by: anyAccount,
    answer: listOf(z.object({ accessId: z.string(), rights: rightsSchema })),
    async handle({ caller: account }) {
      const deployment = await nameDeployment();
      const teams = await fromDatabase((db) => listTeamsOf(db, deployment, account));
      return { items: teams.map(({ accessId, rights }) => ({ accessId: `${accessId}`, rights })) };
    },
  }),
];
