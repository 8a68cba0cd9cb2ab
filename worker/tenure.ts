import { and, lt } from "drizzle-orm";

import type { Database } from "@/server/db/open";
import { type HolderScope, inTenure } from "@/server/db/scope";
import { invitations } from "@/server/invitations/tables";
import { JOB_WORK } from "@/server/jobs/work";
import { apps } from "@/server/signin/tables";
import { helpers, teamLinks } from "@/server/team/tables";
import { webhooks } from "@/server/webhooks/tables";

/** What a holder sets up for an access, and does not pass on with it. */
const TABLES = [
  webhooks,
  helpers,
  teamLinks,
  invitations,
  apps,
  ...Object.values(JOB_WORK).flatMap(({ tables }) => tables),
];

/** Deletes what a holder had set up when they parted with the access, so that its return revives none. */
export async function endTenure(db: Database, scope: HolderScope, block: bigint): Promise<void> {
  for (const table of TABLES)
    await db.delete(table).where(and(inTenure(table, scope), lt(table.addedIn, block)));
}
