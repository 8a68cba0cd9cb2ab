import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { seconds } from "@/lib/http/schemas";
import { isSeller } from "@/lib/policy/policy";
import { atAccess, roleParam } from "@/server/access/params";
import { getSettings } from "@/server/config/settings";
import { accountParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { NOT_SERVED } from "@/server/policy/policy";
import { readStanding } from "@/server/visitors/standing";

const roles = z.array(roleParam).max(MAX_ROLE_ID, `Name at most ${MAX_ROLE_ID} roles.`);

export const visitorRoutes = [
  route({
    name: "GET /api/access/{id}/check",
    summary: "Whether an account is let in now",
    limit: "check",
    by: anyone,
    params: atAccess,
    query: {
      account: accountParam,
      role: z.preprocess((given) => [given].flat(), roles).optional(),
    },
    answer: z.object({
      connected: z.boolean(),
      role: z.int().nullable(),
      until: seconds.nullable(),
    }),
    isShared: true,
    async handle({ params, query }) {
      const { check, holder } = await readStanding(params.id, query.account, { roles: query.role });
      // What is hidden is not asked, since a door must not depend on the database.
      if (!isSeller(getSettings(), holder)) throw new Refusal(404, NOT_SERVED);
      return check;
    },
  }),
];
