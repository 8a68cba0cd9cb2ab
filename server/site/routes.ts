import { z } from "zod";
import { zeroAddress } from "viem";

import { listOf } from "@/lib/http/schemas";
import { checkReturnUrl, MAX_RETURN_URLS } from "@/lib/site/returns";
import { atAccess } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { checked } from "@/server/http/fields";
import { anyone, route } from "@/server/http/route";
import { readStanding } from "@/server/visitors/standing";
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
      const [{ holder }, deployment] = await Promise.all([
        readStanding(accessId, zeroAddress),
        nameDeployment(),
      ]);
      const { returns } = await fromDatabase((db) => findSettings(db, { deployment, accessId }));
      return { items: returns?.holder === holder ? returns.urls : [] };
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
    async handle({ caller: { scope, holder }, body: { items } }) {
      await fromDatabase((db) => saveSettings(db, scope, { returns: { holder, urls: items } }));
      return { items };
    },
  }),
];
