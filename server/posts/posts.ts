import { and, desc, eq, getTableColumns, gt, type SQL, sql } from "drizzle-orm";

import { POSTS_PAGE_SIZE } from "@/lib/posts/posts";
import type { PostSummary } from "@/lib/posts/schemas";
import type { Database } from "@/server/db/open";
import { takeTurn, type Transaction } from "@/server/db/queue";
import { type HolderScope, inScope, type Scope, toSeconds } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import { posts } from "@/server/posts/tables";
import { freeRoom, lockStorage, takeRoom } from "@/server/uploads/storage";

export type StoredPost = typeof posts.$inferSelect;
type Draft = Pick<StoredPost, "title" | "teaser" | "markdown" | "roles">;

/** What a post counts for in the storage, beside its text. */
const ROW_BYTES = 1_000;
const MAILINGS_A_DAY = 10;

const sizeOf = ({ markdown }: Draft): number => ROW_BYTES + Buffer.byteLength(markdown);
const isPost = (scope: Scope, id: number): SQL | undefined =>
  and(inScope(posts, scope), eq(posts.id, id));

/** The one way in which a post leaves the server for someone who may not read it. */
export function summarise({
  id,
  title,
  teaser,
  roles,
  publishedAt,
  mailedAt,
}: Omit<StoredPost, "markdown">): PostSummary {
  return {
    id,
    title,
    teaser,
    roles,
    isMailed: mailedAt !== null,
    publishedAt: toSeconds(publishedAt),
  };
}

/** Newest first. Pages count from 0. */
export async function listPosts(
  db: Database,
  scope: Scope,
  page: number,
): Promise<{ items: PostSummary[]; hasNext: boolean }> {
  const rows = await db
    .select({ ...getTableColumns(posts), markdown: sql`null` })
    .from(posts)
    .where(inScope(posts, scope))
    .orderBy(desc(posts.id))
    .limit(POSTS_PAGE_SIZE + 1)
    .offset(page * POSTS_PAGE_SIZE);
  return {
    items: rows.slice(0, POSTS_PAGE_SIZE).map(summarise),
    hasNext: rows.length > POSTS_PAGE_SIZE,
  };
}

export async function findPost(db: Database, scope: Scope, id: number): Promise<StoredPost> {
  const [post] = await db.select().from(posts).where(isPost(scope, id));
  if (post) return post;
  throw new Refusal(404, "There is no such post. It may have been deleted.");
}

/** Gives its id. The same post within an hour is taken for a second try, and not added again. */
export function addPost(
  db: Database,
  scope: HolderScope,
  draft: Draft,
  limit: number,
): Promise<number> {
  return db.transaction(async (tx) => {
    await lockStorage(tx);
    const { id, title, markdown, roles, publishedAt } = posts;
    const isSame = and(
      eq(title, draft.title),
      eq(markdown, draft.markdown),
      eq(roles, draft.roles),
    );
    const [twin] = await tx
      .select({ id })
      .from(posts)
      .where(and(inScope(posts, scope), isSame, gt(publishedAt, sql`now() - interval '1 hour'`)));
    if (twin) return twin.id;
    await takeRoom(tx, {
      share: "sellers",
      account: scope.holder,
      limit,
      bytes: sizeOf(draft),
      hasFiles: true,
    });
    const [added] = await tx
      .insert(posts)
      .values({ ...scope, ...draft })
      .returning({ id });
    return added?.id ?? 0;
  });
}

export function editPost(
  db: Database,
  scope: Scope,
  { id, ...draft }: Draft & { id: number },
  limit: number,
): Promise<void> {
  return db.transaction(async (tx) => {
    await lockStorage(tx);
    const before = await findPost(tx, scope, id);
    const [owner, growth] = [
      { share: "sellers", account: before.holder } as const,
      sizeOf(draft) - sizeOf(before),
    ];
    await (growth > 0
      ? takeRoom(tx, { ...owner, limit, bytes: growth, hasFiles: true })
      : freeRoom(tx, owner, -growth));
    await tx.update(posts).set(draft).where(isPost(scope, id));
  });
}

export function deletePost(db: Database, scope: Scope, id: number): Promise<void> {
  return db.transaction(async (tx) => {
    await lockStorage(tx);
    const [gone] = await tx.delete(posts).where(isPost(scope, id)).returning();
    if (gone) await freeRoom(tx, { share: "sellers", account: gone.holder }, sizeOf(gone));
  });
}

/** Has the worker mail it to its members. A post is mailed once, however often that is asked. */
export async function mailPost(tx: Transaction, scope: Scope, id: number): Promise<void> {
  await takeTurn(tx.db, `posts ${scope.accessId}`);
  if ((await findPost(tx.db, scope, id)).mailedAt) return;
  const isOfToday = and(inScope(posts, scope), gt(posts.mailedAt, sql`now() - interval '1 day'`));
  if ((await tx.db.$count(posts, isOfToday)) >= MAILINGS_A_DAY)
    throw new Refusal(
      429,
      `Only ${MAILINGS_A_DAY} posts can be mailed in a day. Mail this one later, from its Edit button.`,
    );
  await tx.db
    .update(posts)
    .set({ mailedAt: sql`now()` })
    .where(isPost(scope, id));
  await tx.enqueue("bulk", [{ data: { post: id, offset: 0 }, group: `post ${id}` }]);
}

/** The links to stored pictures in every post. */
export async function listPostPictures(db: Database): Promise<string[]> {
  const link = sql<string>`(regexp_matches(${posts.markdown}, '/api/pictures/[^ )]+', 'g'))[1]`;
  return (await db.selectDistinct({ link }).from(posts)).map((row) => row.link);
}
