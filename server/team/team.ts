import { and, desc, eq, gt, not, sql } from "drizzle-orm";
import type { Address } from "viem";

import type { Helper, TeamLink } from "@/lib/team/schemas";
import { MAX_HELPERS, type Right, TEAM_LINK_DAYS } from "@/lib/team/team";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { type HolderScope, inScope, inTenure } from "@/server/db/scope";
import { newToken } from "@/server/db/token";
import { Refusal } from "@/server/http/refusal";
import { helpers, teamLinks } from "@/server/team/tables";

type Place = Pick<Helper, "name"> & { rights?: Right[] | undefined; addedIn: bigint };

const IS_FRESH = gt(teamLinks.namedAt, sql`now() - make_interval(days => ${TEAM_LINK_DAYS})`);

export function listHelpers(db: Database, scope: HolderScope): Promise<Helper[]> {
  const { account, name, rights, namedAt } = helpers;
  return db
    .select({ account, name, rights })
    .from(helpers)
    .where(inTenure(helpers, scope))
    .orderBy(namedAt, account);
}

export function listTeamLinks(db: Database, scope: HolderScope): Promise<TeamLink[]> {
  const { token, name, rights, namedAt } = teamLinks;
  return db
    .select({ token, name, rights })
    .from(teamLinks)
    .where(and(inTenure(teamLinks, scope), IS_FRESH))
    .orderBy(namedAt);
}

/** Adds someone, or changes them. Without `rights` they keep theirs, or get the door. */
export function nameHelper(
  db: Database,
  scope: HolderScope,
  { account, ...place }: Place & { account: Address },
): Promise<Helper> {
  return db.transaction(async (tx) => {
    await takeTurn(tx, `team ${scope.accessId}`);
    const before = (await listHelpers(tx, scope)).find((one) => one.account === account);
    if (!before) await requireRoom(tx, scope);
    const rights = place.rights ?? before?.rights ?? ["door"];
    await tx
      .insert(helpers)
      .values({ ...scope, ...place, account, rights })
      .onConflictDoUpdate({
        target: [helpers.deployment, helpers.accessId, helpers.holder, helpers.account],
        set: { ...place, rights },
      });
    return { account, name: place.name, rights };
  });
}

export async function removeHelper(
  db: Database,
  scope: HolderScope,
  account: Address,
): Promise<void> {
  await db.delete(helpers).where(and(inTenure(helpers, scope), eq(helpers.account, account)));
}

export function addTeamLink(db: Database, scope: HolderScope, place: Place): Promise<string> {
  return db.transaction(async (tx) => {
    await takeTurn(tx, `team ${scope.accessId}`);
    await tx.delete(teamLinks).where(and(inScope(teamLinks, scope), not(IS_FRESH)));
    await requireRoom(tx, scope);
    const token = newToken();
    await tx.insert(teamLinks).values({ ...scope, ...place, token });
    return token;
  });
}

/** Uses a link up, and gives its place if it had one. */
export async function removeTeamLink(
  db: Database,
  scope: HolderScope,
  token: string,
): Promise<Place | undefined> {
  const { name, rights, addedIn } = teamLinks;
  const [place] = await db
    .delete(teamLinks)
    .where(and(inTenure(teamLinks, scope), eq(teamLinks.token, token), IS_FRESH))
    .returning({ name, rights, addedIn });
  return place;
}

/** The accesses on whose teams an account is. */
export function listTeamsOf(
  db: Database,
  deployment: string,
  account: Address,
): Promise<(HolderScope & Helper)[]> {
  return db
    .select()
    .from(helpers)
    .where(and(eq(helpers.deployment, deployment), eq(helpers.account, account)))
    .orderBy(desc(helpers.namedAt));
}

async function requireRoom(tx: Database, scope: HolderScope): Promise<void> {
  const places = [...(await listHelpers(tx, scope)), ...(await listTeamLinks(tx, scope))];
  if (places.length >= MAX_HELPERS)
    throw new Refusal(
      409,
      `A team can have at most ${MAX_HELPERS} helpers and links. Remove one first.`,
    );
}
