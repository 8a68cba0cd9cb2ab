import { z } from "zod";

import { address } from "@/lib/http/schemas";
import { BLANK_PROFILE } from "@/lib/people/people";
import { profileSchema } from "@/lib/people/schemas";
import { atAccess } from "@/server/access/params";
import { findSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { anyone, route } from "@/server/http/route";
import { findProfile } from "@/server/people/people";
import { listPosts } from "@/server/posts/posts";
import { listHelpers } from "@/server/team/team";
import { readHolderScope } from "@/server/visitors/standing";

export const checkoutRoutes = [
  route({
    name: "GET /api/access/{id}/about",
    summary: "Its seller, and what it has beside the chain",
    limit: "read",
    by: anyone,
    params: atAccess,
    answer: z.object({
      seller: profileSchema.pick({ name: true, contact: true }).extend({ account: address }),
      hasDoor: z.boolean(),
      hasPosts: z.boolean(),
    }),
    async handle({ params }) {
      const scope = await readHolderScope(params.id);
      return fromDatabase(async (db) => {
        const { name, contact } = (await findProfile(db, scope.holder)) ?? BLANK_PROFILE;
        const team = await listHelpers(db, scope);
        return {
          seller: { account: scope.holder, name, contact },
          hasDoor:
            (await findSettings(db, scope)).hasDoor ||
            team.some(({ rights }) => rights.includes("door")),
          hasPosts: (await listPosts(db, scope, 0)).items.length > 0,
        };
      });
    },
  }),
];
