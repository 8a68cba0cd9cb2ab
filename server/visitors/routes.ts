import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { seconds } from "@/lib/http/schemas";
import { atAccess, roleParam } from "@/server/access/params";
import { accountParam } from "@/server/http/params";
import { anyone, route } from "@/server/http/route";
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
    handle: async ({ params, query }) =>
      (await readStanding(params.id, query.account, { roles: query.role })).check,
  }),
];
