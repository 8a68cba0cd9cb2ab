import { and, eq, inArray, sql } from "drizzle-orm";

import type { Content, RoleContent } from "@/lib/content/schemas";
import { contents } from "@/server/content/tables";
import type { Database } from "@/server/db/open";
import { inScope, toSeconds, type Scope } from "@/server/db/scope";

/** The content of some roles, or of all. */
export async function listContent(
  db: Database,
  scope: Scope,
  roles: number[] | "all",
): Promise<RoleContent[]> {
  const ofRole = roles === "all" ? undefined : inArray(contents.role, roles);
  const where = and(inScope(contents, scope), ofRole);
  return (await db.select().from(contents).where(where).orderBy(contents.role)).map(toContent);
}

/** Replaces the revision that it names. If that is not the latest, it saves nothing: undefined. */
export async function saveContent(
  db: Database,
  scope: Scope,
  { role, revision, markdown, links }: Content & { role: number; revision: number },
): Promise<RoleContent | undefined> {
  const next = { markdown, links, revision: revision + 1, updatedAt: new Date() };
  const replaced = and(
    inScope(contents, scope),
    eq(contents.role, role),
    eq(contents.revision, revision),
  );
  const [row] = await (revision === 0
    ? db
        .insert(contents)
        .values({ ...scope, role, ...next })
        .onConflictDoNothing()
        .returning()
    : db.update(contents).set(next).where(replaced).returning());
  return row && toContent(row);
}

function toContent(row: typeof contents.$inferSelect): RoleContent {
  const { role, markdown, links, revision, updatedAt } = row;
  return { role, markdown, links, revision, updatedAt: toSeconds(updatedAt) };
}

/** The members-only content that shows or links to a stored picture, as text. */
export async function listContentWithPictures(db: Database): Promise<string[]> {
  const text = sql<string>`${contents.markdown} || ' ' || ${contents.links}::text`;
  const rows = await db
    .select({ text })
    .from(contents)
    .where(sql`${text} like '%/api/pictures/%'`);
  return rows.map((row) => row.text);
}
