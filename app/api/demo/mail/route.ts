import { desc } from "drizzle-orm";

import { fromDatabase } from "@/lib/server/db/database";
import { demoMail } from "@/lib/server/db/schema/notices";
import { Refusal } from "@/lib/server/http/refusal";
import { route } from "@/lib/server/http/route";
import { getSettings } from "@/lib/server/settings";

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
