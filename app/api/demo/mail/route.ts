import { desc } from "drizzle-orm";

import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { demoMail } from "@/server/notices/tables";

export const dynamic = "force-dynamic";

/** The demo's mailbox, newest first. */
export const GET = route("read", async () => {
  if (!getSettings().isDemo) throw new Refusal(404, "Only the local demo has a mailbox.");
  return {
    items: await fromDatabase((db) =>
      db.select().from(demoMail).orderBy(desc(demoMail.id)).limit(50),
    ),
  };
});
