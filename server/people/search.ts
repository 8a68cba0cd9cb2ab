// People are found by how their words begin, from an index, so a search does not slow with their number.

import { and, eq, exists, gte, lt, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import { toSearchable, toSearchWords } from "@/lib/text/search";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { searchWords } from "@/server/people/tables";

const MAX_WORDS = 200;
const MAX_WORD_LENGTH = 40;
const MAX_SEARCHED = 6;
/** A search that fits more people than this gives only these. */
const MAX_MATCHES = 5_000;

/** Scripts that put no space between a family name and a given one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}]/u;

const cut = (word: string): string => [...word].slice(0, MAX_WORD_LENGTH).join("");

function wordsOf(text: string): string[] {
  const words = [...toSearchWords(text), ...toSearchable(text).split(" ")].map(cut);
  const ends = words
    .filter((word) => UNSPACED.test(word))
    .flatMap((word) => [...word].map((_, at, all) => all.slice(at).join("")));
  return [...new Set([...words, ...ends])].filter(Boolean).slice(0, MAX_WORDS);
}

/** Replaces the words that a person has from one source. */
export async function saveWords(
  db: Database,
  of: Omit<typeof searchWords.$inferInsert, "word">,
  texts: readonly string[],
): Promise<void> {
  const { account, source } = searchWords;
  await db
    .delete(searchWords)
    .where(and(inScope(searchWords, of), eq(account, of.account), eq(source, of.source)));
  const rows = wordsOf(texts.join(" ")).map((word) => ({ ...of, word }));
  if (rows.length > 0) await db.insert(searchWords).values(rows).onConflictDoNothing();
}

/** The accounts that have, for each word of the search, one that begins with it. */
export async function searchPeople(db: Database, scope: Scope, search: string): Promise<Address[]> {
  const [first, ...others] = toSearchWords(search).slice(0, MAX_SEARCHED).map(cut);
  if (!first) return [];
  const other = alias(searchWords, "other");
  const has = (table: typeof other | typeof searchWords, start: string): SQL | undefined =>
    and(inScope(table, scope), gte(table.word, start), lt(table.word, `${start}\u{10ffff}`));
  const hasOthers = others.map((start) =>
    exists(
      db
        .select({ word: other.word })
        .from(other)
        .where(and(has(other, start), eq(other.account, searchWords.account))),
    ),
  );
  const rows = await db
    .selectDistinct({ account: searchWords.account })
    .from(searchWords)
    .where(and(has(searchWords, first), ...hasOthers))
    .limit(MAX_MATCHES);
  return rows.map(({ account }) => account);
}
