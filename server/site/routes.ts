import { z } from "zod";

import { listOf } from "@/lib/http/schemas";
import { checkReturnUrl, MAX_RETURN_URLS } from "@/lib/site/returns";
import { atAccess } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { checked } from "@/server/http/fields";
import { anyone, route } from "@/server/http/route";
import { readHolderScope } from "@/server/visitors/standing";
import { theHolder } from "@/server/visitors/visitor";

const returnsBody = z.object({
  items: z
    .array(checked(checkReturnUrl))
    .max(MAX_RETURN_URLS, `An access can list ${MAX_RETURN_URLS} return addresses.`),
});

export const siteRoutes = [
  route({
    name: "GET /api/access/{id}/returns",
    summary: "Where a checkout may return to",
    limit: "read",
    by: anyone,
    params: atAccess,
    answer: listOf(z.string()),
    async handle({ params: { id: accessId } }) {
      const scope = await readHolderScope(accessId);
      const { returns } = await fromDatabase((db) => findSettings(db, scope));
      return { items: returns?.holder === scope.holder ? returns.urls : [] };
    },
  }),
  route({
    name: "PUT /api/access/{id}/returns",
    summary: "Saves the return addresses",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: returnsBody,
    answer: listOf(z.string()),
    async handle({ caller: { scope }, body: { items } }) {
      await fromDatabase((db) =>
        saveSettings(db, scope, { returns: { holder: scope.holder, urls: items } }),
      );
      return { items };
    },
  }),
];
