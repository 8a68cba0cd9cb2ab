import { and, desc, eq, inArray, sql } from "drizzle-orm";
import type { Address } from "viem";

import type { Contact, Profile } from "@/lib/people/people";
import type { Person } from "@/lib/people/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { saveWords } from "@/server/people/search";
import { people, profiles } from "@/server/people/tables";

export function listPeople(db: Database, scope: Scope, accounts: Address[]): Promise<Person[]> {
  const { account, name, email } = people;
  return db
    .select({ account, name, email })
    .from(people)
    .where(and(inScope(people, scope), inArray(account, accounts)));
}

export async function listNames(db: Database, scope: Scope): Promise<Map<Address, string>> {
  const rows = await db
    .select({ account: people.account, name: people.name })
    .from(people)
    .where(inScope(people, scope));
  return new Map(rows.map(({ account, name }) => [account, name]));
}

/** Empty if the account gave none. */
export async function findGivenName(db: Database, scope: Scope, account: Address): Promise<string> {
  return (await listPeople(db, scope, [account]))[0]?.name ?? "";
}

/** What an account gave at this access, or else the last that it gave at any. */
export async function recallContact(
  db: Database,
  scope: Scope,
  account: Address,
): Promise<Contact> {
  const { name, email, givenAt } = people;
  const [row] = await db
    .select({ name, email })
    .from(people)
    .where(eq(people.account, account))
    .orderBy(sql`${inScope(people, scope)} desc`, desc(givenAt))
    .limit(1);
  return row ?? { name: "", email: "" };
}

export function savePerson(
  db: Database,
  scope: Scope,
  { account, name, email }: Person,
): Promise<void> {
  return db.transaction(async (tx) => {
    await tx
      .insert(people)
      .values({ ...scope, account, name, email })
      .onConflictDoUpdate({
        target: [people.deployment, people.accessId, people.account],
        set: { name, email, givenAt: sql`now()` },
      });
    await saveWords(tx, { ...scope, account, source: "contact" }, [name, email]);
  });
}

export async function erasePerson(db: Database, scope: Scope, account: Address): Promise<void> {
  await saveWords(db, { ...scope, account, source: "contact" }, []);
  await db.delete(people).where(and(inScope(people, scope), eq(people.account, account)));
}

export async function findProfile(db: Database, account: Address): Promise<Profile | undefined> {
  return (await db.select().from(profiles).where(eq(profiles.account, account)))[0]?.profile;
}

export async function saveProfile(db: Database, account: Address, profile: Profile): Promise<void> {
  await db
    .insert(profiles)
    .values({ account, profile })
    .onConflictDoUpdate({ target: profiles.account, set: { profile } });
}
