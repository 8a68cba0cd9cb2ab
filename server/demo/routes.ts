import { z } from "zod";
import { desc } from "drizzle-orm";

import { listOf } from "@/lib/http/schemas";
import { letterSchema } from "@/lib/notices/schemas";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { demoMail } from "@/server/notices/tables";

export const demoRoutes = [
  route({
    name: "GET /api/demo/mail",
    summary: "The local demo's mailbox, newest first",
    limit: "read",
    by: anyone,
    answer: listOf(z.object({ id: z.int(), to: z.string(), letter: letterSchema })),
    async handle() {
      if (!getSettings().isDemo) throw new Refusal(404, "Only the local demo has a mailbox.");
      return {
        items: await fromDatabase((db) =>
          db.select().from(demoMail).orderBy(desc(demoMail.id)).limit(50),
        ),
      };
    },
  }),
];
