import { and, eq, sql, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import { MAX_STAFF } from "@/lib/door/door";
import type { StaffMember } from "@/lib/door/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { doorStaff } from "@/server/door/tables";

/** Each holder of an access has a list of their own. Addresses carry their checksums. */
export type StaffScope = Scope & { holder: Address };

function namedBy(scope: StaffScope): SQL | undefined {
  return and(inScope(doorStaff, scope), eq(doorStaff.holder, scope.holder));
}

export async function listStaff(db: Database, scope: StaffScope): Promise<StaffMember[]> {
  const { account, name, namedAt } = doorStaff;
  return db
    .select({ account, name })
    .from(doorStaff)
    .where(namedBy(scope))
    .orderBy(namedAt, account);
}

/** Adds or renames someone. False if the list is full. */
export function nameStaff(db: Database, scope: StaffScope, member: StaffMember): Promise<boolean> {
  return db.transaction(async (tx) => {
    const list = `${scope.deployment}:${scope.accessId}`;
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${list}))`);
    const others = (await listStaff(tx, scope)).filter(({ account }) => account !== member.account);
    if (others.length >= MAX_STAFF) return false;

    const { deployment, accessId, holder, account } = doorStaff;
    await tx
      .insert(doorStaff)
      .values({ ...scope, ...member })
      .onConflictDoUpdate({
        target: [deployment, accessId, holder, account],
        set: { name: member.name },
      });
    return true;
  });
}

export async function removeStaff(
  db: Database,
  scope: StaffScope,
  account: Address,
): Promise<void> {
  await db.delete(doorStaff).where(and(namedBy(scope), eq(doorStaff.account, account)));
}
