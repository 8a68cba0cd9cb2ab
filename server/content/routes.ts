import { z } from "zod";

import { registryOf } from "@/lib/access/codec";
import {
  checkLink,
  findBookedRoles,
  MAX_LINK_LABEL_LENGTH,
  MAX_LINKS,
  MAX_MARKDOWN_LENGTH,
  MAX_NOTE_LENGTH,
} from "@/lib/content/content";
import { contentListSchema, roleContentSchema } from "@/lib/content/schemas";
import { atAccess, roleParam } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { listContent, saveContent } from "@/server/content/contents";
import { fromDatabase } from "@/server/db/database";
import { checked, textOf } from "@/server/http/fields";
import { fromChain, Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { may, withRight } from "@/server/team/rights";
import { readNow } from "@/server/visitors/standing";
import { anyVisitor } from "@/server/visitors/visitor";

const contentBody = z.object({
  markdown: textOf(MAX_MARKDOWN_LENGTH),
  links: z
    .array(z.object({ label: textOf(MAX_LINK_LABEL_LENGTH), url: checked(checkLink) }))
    .max(MAX_LINKS, `A role can have at most ${MAX_LINKS} links.`),
  revision: z
    .int("Expected the revision that this replaces, or 0 for the first.")
    .min(0)
    .max(2 ** 31 - 2),
});

const noteSchema = z.object({ markdown: z.string() });

export const contentRoutes = [
  route({
    name: "GET /api/access/{id}/arrival",
    summary: "The arrival note. It is empty for an account that has not booked",
    limit: "read",
    by: anyVisitor,
    params: atAccess,
    answer: noteSchema,
    async handle({ caller }) {
      const mayRead =
        findBookedRoles(caller.holdings, await readNow()).length > 0 ||
        (await may(caller, "content"));
      return {
        markdown: mayRead
          ? (await fromDatabase((db) => findSettings(db, caller.scope))).arrivalNote
          : "",
      };
    },
  }),
  route({
    name: "PUT /api/access/{id}/arrival",
    summary: "Saves it",
    limit: "edit",
    by: withRight("content"),
    params: atAccess,
    body: z.object({ markdown: textOf(MAX_NOTE_LENGTH) }),
    answer: noteSchema,
    async handle({ caller: { scope }, body }) {
      const markdown = body.markdown.trim();
      await fromDatabase((db) => saveSettings(db, scope, { arrivalNote: markdown }));
      return { markdown };
    },
  }),

  route({
    name: "GET /api/access/{id}/content",
    summary: "What the account's roles may read",
    limit: "read",
    by: anyVisitor,
    params: atAccess,
    answer: contentListSchema,
    async handle({ caller }) {
      const { scope, holdings } = caller;
      const isEditor = await may(caller, "content");
      const roles = holdings.filter(({ admits }) => admits).map(({ role }) => role);
      if (!isEditor && roles.length === 0)
        throw new Refusal(403, "This is for members who are connected now.");
      const items = await fromDatabase((db) => listContent(db, scope, isEditor ? "all" : roles));
      return { deployment: scope.deployment, items };
    },
  }),
  route({
    name: "PUT /api/access/{id}/content/{role}",
    summary: "Saves a role's content",
    limit: "edit",
    by: withRight("content"),
    params: { ...atAccess, role: roleParam },
    body: contentBody,
    answer: roleContentSchema,
    async handle({ caller: { scope }, params: { role }, body: edit }) {
      const registry = registryOf(getDeployment().contracts);
      const roles = await fromChain(
        getChainClient().readContract({
          ...registry,
          functionName: "getRoles",
          args: [scope.accessId],
        }),
      );
      if (!roles.some(({ config }) => config.id === role)) {
        throw new Refusal(404, `Access ${scope.accessId} has no role ${role}.`);
      }

      const saved = await fromDatabase((db) => saveContent(db, scope, { ...edit, role }));
      if (saved) return saved;
      throw new Refusal(
        409,
        "This content was changed elsewhere since you began. Nothing was saved.",
      );
    },
  }),
];
