import { accessSettings } from "@/server/access/tables";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";

type Settings = Omit<typeof accessSettings.$inferSelect, keyof Scope>;

const DEFAULTS: Settings = {
  oneEntry: true,
  questions: [],
  codes: [],
  returns: null,
  asks: { name: "optional", email: "optional" },
  arrivalNote: "",
  hasDoor: false,
};

export async function findSettings(db: Database, scope: Scope): Promise<Settings> {
  const [row] = await db.select().from(accessSettings).where(inScope(accessSettings, scope));
  return row ?? DEFAULTS;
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
