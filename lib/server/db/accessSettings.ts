import type { Database } from "@/lib/server/db/open";
import { accessSettings } from "@/lib/server/db/schema";
import { inScope, type Scope } from "@/lib/server/db/scope";

type Settings = Pick<
  typeof accessSettings.$inferSelect,
  "oneEntry" | "questions" | "codes" | "returns"
>;

export async function findSettings(db: Database, scope: Scope): Promise<Settings> {
  const [row] = await db.select().from(accessSettings).where(inScope(accessSettings, scope));
  return row ?? { oneEntry: true, questions: [], codes: [], returns: null };
}

export async function saveSettings(
  db: Database,
  scope: Scope,
  changes: Partial<Settings>,
): Promise<void> {
  await db
    .insert(accessSettings)
    .values({ ...scope, ...changes })
    .onConflictDoUpdate({
      target: [accessSettings.deployment, accessSettings.accessId],
      set: changes,
    });
}
